import type { DialectName, FormSpec, Rules } from "../../model/profile.ts";
import { specOfField } from "../../model/profile.ts";
import { readCalls } from "../../rules/syntax.ts";
import type { Known } from "../../ui/rules/catalog.ts";
import { ruleSummary } from "../../ui/rules/summary.ts";
import { rulesAsText } from "./dialects.ts";

/** What a person would call the field with this key, which need not be one of the form's own. */
export function fieldTitle({ fields }: FormSpec, key: string): string {
  const { display, label } = specOfField(fields, key);
  return display ?? label ?? key;
}

export function ruleSummaries(rules: Rules, dialect?: DialectName, known?: Known): string[] {
  return readCalls(rules, dialect)?.map((call) => ruleSummary(call, known)) ?? [rulesAsText(rules)].filter(Boolean);
}
