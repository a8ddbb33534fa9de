import { freeKey } from "../../model/own.ts";
import type { FieldEntry, FormSpec } from "../../model/profile.ts";
import { type RuleCall, writeRules } from "../../rules/syntax.ts";

/** A new field for a column. A header that is written for people is taken for the field's label. */
export function fieldFor(
  header: string,
  rules: readonly RuleCall[],
  fields: FormSpec["fields"],
): [key: string, FieldEntry] {
  const wanted = header.replaceAll("*", "").trim() || "field";
  const key = freeKey(fields, wanted === "prototype" ? "prototype_2" : wanted);
  const isName = key === header && /^[a-z_][\w.[\]-]*$/.test(header);
  return [key, isName ? writeRules(rules) : { label: header, rules: writeRules(rules) }];
}
