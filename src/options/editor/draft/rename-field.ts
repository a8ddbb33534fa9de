import { type FieldEntry, type FormSpec, type Rules, toFieldSpec } from "../../../model/profile.ts";
import { findRule } from "../../../rules/catalog/index.ts";
import { writeRules } from "../../../rules/syntax.ts";
import type { RuleCall } from "../../../ui/rules/catalog.ts";
import { readCalls } from "../../wording/rule-calls.ts";
import { renamed } from "./records.ts";

export const FIELD_PARAM_TYPES = ["field", "numberOrField", "date"];

function namesField({ name }: RuleCall, index: number): boolean {
  const params = findRule(name)?.params ?? [];
  return FIELD_PARAM_TYPES.includes((params[index] ?? params.at(-1))?.type ?? "");
}

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Gives a field a new key, and follows it in conditions, combined values and Formproof's own rules. */
export function renameField(form: FormSpec, from: string, to: string): FormSpec {
  function inRules(rules: Rules): Rules {
    const calls = readCalls(rules, form.dialect) ?? [];
    const isOld = (call: RuleCall, index: number): boolean => call.args[index] === from && namesField(call, index);
    if (!calls.some((call) => call.args.some((_, index) => isOld(call, index)))) return rules;
    return writeRules(calls.map((call) => ({ ...call, args: call.args.map((arg, i) => (isOld(call, i) ? to : arg)) })));
  }

  function inEntry(entry: FieldEntry): FieldEntry {
    const spec = toFieldSpec(entry);
    if (spec !== entry) return inRules(spec.rules) as FieldEntry;
    const { when, combine } = spec;
    return {
      ...spec,
      rules: inRules(spec.rules),
      ...(when && { when: mapValues(Object.hasOwn(when, to) ? when : renamed(when, from, to), inRules) }),
      ...(combine && { combine: { ...combine, fields: combine.fields.map((key) => (key === from ? to : key)) } }),
    };
  }

  return { ...form, fields: mapValues(renamed(form.fields, from, to), inEntry) };
}
