import { type FieldEntry, type FormSpec, type Rules, toFieldSpec } from "../../../model/profile.ts";
import { namesField, paramAt } from "../../../rules/catalog/arguments.ts";
import { findRule } from "../../../rules/catalog/index.ts";
import { writeRules } from "../../../rules/syntax.ts";
import type { RuleCall } from "../../../ui/rules/catalog.ts";
import { readCalls } from "../../wording/rule-calls.ts";
import { renamed } from "./records.ts";

function refersTo(key: string, { name, args }: RuleCall, index: number): boolean {
  const rule = findRule(name);
  const param = rule && paramAt(rule, index);
  return args[index] === key && param !== undefined && namesField(param.type, key);
}

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Gives a field a new key, and follows it in conditions, combined values and Formproof's own rules. */
export function renameField(form: FormSpec, from: string, to: string): FormSpec {
  function inRules(rules: Rules): Rules {
    const calls = readCalls(rules, form.dialect) ?? [];
    if (!calls.some((call) => call.args.some((_, index) => refersTo(from, call, index)))) return rules;
    return writeRules(
      calls.map((call) => ({ ...call, args: call.args.map((arg, i) => (refersTo(from, call, i) ? to : arg)) })),
    );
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
