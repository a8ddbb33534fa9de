import type { DialectName, FormSpec, Rules } from "../../model/profile.ts";
import { specOfField } from "../../model/profile.ts";
import { readCalls } from "../../rules/syntax.ts";
import { ruleTitle } from "../../ui/rules/catalog.ts";
import { rulesAsText } from "./dialects.ts";

/** What a person would call the field with this key, which need not be one of the form's own. */
export function fieldTitle({ fields }: FormSpec, key: string): string {
  const { display, label } = specOfField(fields, key);
  return display ?? label ?? key;
}

export function fieldSuggestions(form: FormSpec): { value: string; label: string }[] {
  return Object.keys(form.fields).map((value) => ({ value, label: fieldTitle(form, value) }));
}

export function ruleSummaries(rules: Rules, dialect?: DialectName): string[] {
  const calls = readCalls(rules, dialect);
  if (!calls) return [rulesAsText(rules)].filter(Boolean);
  return calls.map((call) => (call.args.length > 0 ? `${ruleTitle(call)}: ${call.args.join(", ")}` : ruleTitle(call)));
}
