import { comparableLabel, identifierWords } from "../../../meaning/words.ts";
import type { KnownField } from "../../../model/known-field.ts";
import { own } from "../../../model/own.ts";
import { type FormSpec, specOfField } from "../../../model/profile.ts";
import { fieldFor } from "../../../records/learn/field.ts";
import { type RuleCall, readCalls, writeRules } from "../../../rules/syntax.ts";

/** The rules that were ticked for a column, and the key of the field that gets them. Without one, a field is added. */
export interface Adoption {
  header: string;
  key: string;
  rules: RuleCall[];
}

/** The key of the one known field that a header names, if there is one. */
export function fieldNamed(header: string, fields: readonly KnownField[]): string {
  const plain = (text: string): string => comparableLabel(identifierWords(text) || text);
  const [first, second] = fields.filter(
    ({ key, title }) => plain(key) === plain(header) || plain(title) === plain(header),
  );
  return fields.find(({ key }) => key === header)?.key ?? (first && !second ? first.key : "");
}

export function rulesOf(form: FormSpec, key: string): RuleCall[] {
  return readCalls(specOfField(form.fields, key).rules) ?? [];
}

/** A rule that a field has already stays as it is: a file does not show how the page wants its numbers and dates. */
export function adopt(form: FormSpec, adoptions: readonly Adoption[]): FormSpec {
  const fields = { ...form.fields };
  for (const { header, key, rules } of adoptions.filter((each) => each.rules.length > 0)) {
    const had = rulesOf({ fields }, key);
    const written = writeRules([...had, ...rules.filter(({ name }) => !had.some((rule) => rule.name === name))]);
    const entry = own(fields, key);
    const isSpec = typeof entry === "object" && !Array.isArray(entry);
    const [target, changed] = key
      ? [key, isSpec ? { ...entry, rules: written } : written]
      : fieldFor(header, rules, fields);
    fields[target] = changed;
  }
  return { ...form, fields };
}
