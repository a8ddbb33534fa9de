import { own, renamed } from "../model/own.ts";
import {
  type FieldEntry,
  type FieldSpec,
  type FormSpec,
  type Profile,
  type Rules,
  toFieldSpec,
} from "../model/profile.ts";
import { namesField, paramAt, splitOffset } from "../rules/catalog/arguments.ts";
import type { ParamType } from "../rules/catalog/definition.ts";
import { findRule } from "../rules/catalog/index.ts";
import { figuresIn, splitFigures } from "../rules/formula/figures.ts";
import { fieldsIn, quoted, replaceFields } from "../rules/formula/tokens.ts";
import { type RuleCall, readCalls, writeRules } from "../rules/syntax.ts";

type ChangeCall = (call: RuleCall) => RuleCall | undefined;

function typeAt({ name }: RuleCall, index: number): ParamType {
  const rule = findRule(name);
  return (rule && paramAt(rule, index)?.type) ?? "text";
}

/** The keys that one of a rule's arguments names. Unless `day-1` is a listed key, it may stand for either. */
function keysAt(form: FormSpec, call: RuleCall, index: number): string[] {
  const [type, arg] = [typeAt(call, index), call.args[index] ?? ""];
  if (type === "formula") return fieldsIn(arg);
  if (!namesField(type, arg) || arg === "") return [];
  const offset = type === "date" && !Object.hasOwn(form.fields, arg) ? splitOffset(arg) : undefined;
  return offset ? [arg, offset.key] : [arg];
}

function mapArgs(call: RuleCall, change: (arg: string, index: number) => string): RuleCall {
  return { name: call.name, args: call.args.map(change) };
}

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Rules that `change` leaves alone stay as they were written. A rule for which it gives nothing goes. */
function inRules(rules: Rules, dialect: FormSpec["dialect"], change: ChangeCall): Rules {
  const calls = (readCalls(rules, dialect) ?? []).map(({ name, args }) => ({ name, args }));
  const changed = calls.flatMap((call) => change(call) ?? []);
  return JSON.stringify(changed) === JSON.stringify(calls) ? rules : writeRules(changed);
}

/** Changes a field's rules and conditions, and with `rest` its other keys. */
export function inEntry(
  { dialect }: FormSpec,
  entry: FieldEntry,
  change: ChangeCall,
  rest = (spec: FieldSpec): FieldSpec => spec,
): FieldEntry {
  const spec = toFieldSpec(entry);
  const changed = (rules: Rules): Rules => inRules(rules, dialect, change);
  if (spec !== entry) return changed(spec.rules) as FieldEntry;
  return rest({ ...spec, rules: changed(spec.rules), ...(spec.when && { when: mapValues(spec.when, changed) }) });
}

/** The keys that a field's rules, conditions, combined value and messages name. */
export function keysNamedBy(form: FormSpec, entry: FieldEntry): string[] {
  const { rules, when = {}, combine, messages = {} } = toFieldSpec(entry);
  const calls = [rules, ...Object.values(when)].flatMap((each) => readCalls(each, form.dialect) ?? []);
  const keys = [
    ...calls.flatMap((call) => call.args.flatMap((_, index) => keysAt(form, call, index))),
    ...Object.keys(when),
    ...(combine?.fields ?? []),
    ...Object.values(messages).flatMap(figuresIn).flatMap(fieldsIn),
  ];
  return [...new Set(keys)];
}

/** Makes all that names one key name another: conditions, combined values, figures and Formproof's own rules. */
export function repointField(form: FormSpec, from: string, to: string): FormSpec {
  const inFormula = (formula: string): string =>
    replaceFields(formula, (key) => (key === from ? `{${to}}` : undefined));
  const inMessage = (message: string): string =>
    splitFigures(message)
      .map((piece, index) => (index % 2 ? `{=${inFormula(piece)}}` : piece))
      .join("");
  const inCall: ChangeCall = (call) =>
    mapArgs(call, (arg, index) => {
      if (typeAt(call, index) === "formula") return inFormula(arg);
      return keysAt(form, call, index).includes(from) ? to + arg.slice(from.length) : arg;
    });
  function inRest(spec: FieldSpec): FieldSpec {
    const { when, combine, messages } = spec;
    return {
      ...spec,
      ...(when && !Object.hasOwn(when, to) && { when: renamed(when, from, to) }),
      ...(combine && { combine: { ...combine, fields: combine.fields.map((key) => (key === from ? to : key)) } }),
      ...(messages && { messages: mapValues(messages, inMessage) }),
    };
  }
  return { ...form, fields: mapValues(form.fields, (entry) => inEntry(form, entry, inCall, inRest)) };
}

/** Gives a field a new key, and follows it wherever the form names it. */
export function renameField(form: FormSpec, from: string, to: string): FormSpec {
  const { fields } = repointField(form, from, to);
  const traits = form.traits?.fields.map((each) => (each.key === from ? { ...each, key: to } : each));
  return { ...form, fields: renamed(fields, from, to), ...(traits && { traits: { ...form.traits, fields: traits } }) };
}

/** Takes a field out, and with it each rule, condition and message of the others that names it. */
export function removeField(form: FormSpec, key: string): FormSpec {
  const inCall: ChangeCall = (call) =>
    call.args.some((_, index) => keysAt(form, call, index).includes(key)) ? undefined : call;
  function inRest({ when = {}, messages = {}, ...spec }: FieldSpec): FieldSpec {
    const conditions = Object.entries(when).filter(([other]) => other !== key);
    const texts = Object.entries(messages).filter(([, text]) => !figuresIn(text).flatMap(fieldsIn).includes(key));
    return {
      ...spec,
      ...(conditions.length > 0 && { when: Object.fromEntries(conditions) }),
      ...(texts.length > 0 && { messages: Object.fromEntries(texts) }),
    };
  }
  const kept = Object.entries(form.fields).flatMap(([other, entry]) => {
    if (other === key || toFieldSpec(entry).combine?.fields.includes(key)) return [];
    return [[other, keysNamedBy(form, entry).includes(key) ? inEntry(form, entry, inCall, inRest) : entry]];
  });
  return { ...form, fields: Object.fromEntries(kept) };
}

/** Replaces a value that one field's rules and conditions compare with. */
export function replaceValue(form: FormSpec, key: string, from: string, to: string): FormSpec {
  const entry = own(form.fields, key);
  const inCall: ChangeCall = (call) =>
    mapArgs(call, (arg, index) => {
      if (typeAt(call, index) === "formula") return arg.replaceAll(quoted(from), () => quoted(to));
      return arg === from && keysAt(form, call, index).length === 0 ? to : arg;
    });
  return entry === undefined ? form : { ...form, fields: { ...form.fields, [key]: inEntry(form, entry, inCall) } };
}

/** Gives a list a new name, in the rules that use it too. */
export function renameList(profile: Profile, from: string, to: string): Profile {
  const inCall: ChangeCall = (call) =>
    mapArgs(call, (arg, index) => (typeAt(call, index) === "list" && arg.trim() === from ? to : arg));
  const { lists = {}, forms, customRules } = profile;
  const inCustom = (custom: { rules: Rules }): { rules: Rules } => ({
    ...custom,
    rules: inRules(custom.rules, undefined, inCall),
  });
  return {
    ...profile,
    lists: renamed(lists, from, to),
    forms: forms.map((form) => ({ ...form, fields: mapValues(form.fields, (entry) => inEntry(form, entry, inCall)) })),
    ...(customRules && { customRules: mapValues(customRules, inCustom) }),
  };
}
