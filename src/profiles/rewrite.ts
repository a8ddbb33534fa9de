import { own, renamed } from "../model/own.ts";
import { type FieldEntry, type FormSpec, type Rules, toFieldSpec } from "../model/profile.ts";
import { namesField, paramAt } from "../rules/catalog/arguments.ts";
import { findRule } from "../rules/catalog/index.ts";
import type { RuleCall } from "../rules/syntax.ts";
import { readCalls, writeRules } from "../rules/syntax.ts";

function isFieldArgument({ name, args }: RuleCall, index: number): boolean {
  const rule = findRule(name);
  const param = rule && paramAt(rule, index);
  return param !== undefined && namesField(param.type, args[index] ?? "");
}

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Replaces an argument in a field's rules and conditions. Rules that do not have it stay as they were written. */
function withArgument(
  form: FormSpec,
  entry: FieldEntry,
  kind: "field" | "value",
  from: string,
  to: string,
): FieldEntry {
  function inRules(rules: Rules): Rules {
    const calls = readCalls(rules, form.dialect) ?? [];
    const isIt = (call: RuleCall, index: number): boolean =>
      call.args[index] === from && isFieldArgument(call, index) === (kind === "field");
    if (!calls.some((call) => call.args.some((_, index) => isIt(call, index)))) return rules;
    return writeRules(
      calls.map((call) => ({ ...call, args: call.args.map((arg, index) => (isIt(call, index) ? to : arg)) })),
    );
  }
  const spec = toFieldSpec(entry);
  if (spec !== entry) return inRules(spec.rules) as FieldEntry;
  return { ...spec, rules: inRules(spec.rules), ...(spec.when && { when: mapValues(spec.when, inRules) }) };
}

/** Gives a field a new key, and follows it in conditions, combined values and Formproof's own rules. */
export function renameField(form: FormSpec, from: string, to: string): FormSpec {
  function inEntry(written: FieldEntry): FieldEntry {
    const entry = withArgument(form, written, "field", from, to);
    const spec = toFieldSpec(entry);
    if (spec !== entry) return entry;
    const { when, combine } = spec;
    return {
      ...spec,
      ...(when && !Object.hasOwn(when, to) && { when: renamed(when, from, to) }),
      ...(combine && { combine: { ...combine, fields: combine.fields.map((key) => (key === from ? to : key)) } }),
    };
  }
  return { ...form, fields: mapValues(renamed(form.fields, from, to), inEntry) };
}

/** Replaces a value that one field's rules and conditions compare with. */
export function replaceValue(form: FormSpec, key: string, from: string, to: string): FormSpec {
  const entry = own(form.fields, key);
  return entry === undefined
    ? form
    : { ...form, fields: { ...form.fields, [key]: withArgument(form, entry, "value", from, to) } };
}
