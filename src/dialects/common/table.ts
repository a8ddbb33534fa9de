import type { Check, FieldContext, Scope, Words } from "../../rules/dialect.ts";
import { inRule, unknownRule } from "../../rules/error.ts";
import type { Args } from "./args.ts";
import { textOf } from "./values.ts";

export type Message = Check["message"];

/** A check that judges the value as its dialect reads it. */
export interface Rule<Value> extends Partial<Omit<Check, "test" | "rule">> {
  test(value: Value, scope: Scope): boolean;
  message: Message;
}

/** A dialect's rules by name. A marker, which tests nothing, gives undefined. */
export type Table<Value> = Readonly<Record<string, (args: Args, context: FieldContext) => Rule<Value> | undefined>>;

export interface Vocabulary<Value> {
  table: Table<Value>;
  /** Turns the field's value into what the rules judge. */
  read(value: unknown): Value;
  /** Fills the dialect's placeholders in a replacement message. */
  fill?(template: string, words: Words, check: Check): string;
}

/** The user's rule of that name, else the dialect's. */
export function checksFor<Value>(args: Args, { table, read, fill }: Vocabulary<Value>, context: FieldContext): Check[] {
  const { name, values, written } = args;
  const builtIn = (): Check[] => {
    if (!Object.hasOwn(table, name)) throw unknownRule(name, written, Object.keys(table));
    const rule = table[name]?.(args, context);
    return rule ? [{ rule: name, args: values, ...rule, test: (value, scope) => rule.test(read(value), scope) }] : [];
  };
  const checks = inRule(written, () => context.custom(name, values) ?? builtIn());
  if (!fill) return checks;
  return checks.map((check) => ({ fill: (template, words) => fill(template, words, check), ...check }));
}

type Filling = string | number | ((words: Words) => string);

/** A text by its key, with `{0}`, `{1}` filled in. */
export function say(key: string, ...fillings: Filling[]): Message {
  return (words) => {
    const params = fillings.map((filling, index) => [index, typeof filling === "function" ? filling(words) : filling]);
    return words.translate(key, Object.fromEntries(params));
  };
}

export function sayExample(key: string, example: string): Message {
  return ({ translate }) => translate(key, { example });
}

export function labels(...keys: string[]): (words: Words) => string {
  return ({ label, translate }) => keys.map((key) => translate("ruleText_quoted", { text: label(key) })).join(", ");
}

export function listed(values: readonly unknown[]): string {
  return values.map(textOf).join(", ");
}

/** An argument as a replacement message shows it: a field by its display name. */
export function shownArgument(argument: unknown, check: Pick<Check, "reads">, words: Words): string {
  const text = textOf(argument);
  return check.reads?.includes(text) ? words.label(text) : text;
}

/** Each `%s` takes the next text. */
export function fillInOrder(template: string, texts: readonly string[]): string {
  let next = 0;
  return template.replace(/%s/g, (placeholder) => texts[next++] ?? placeholder);
}

export function matching(pattern: { test(text: string): boolean }, message: Message): () => Rule<unknown> {
  return () => ({ test: (value) => pattern.test(textOf(value)), message });
}

/** A rule whose argument the original takes without complaint, though no value can then pass. */
export function unpassable(instead: string): Rule<unknown> {
  return { test: () => false, message: say("rule_invalid"), untypable: instead };
}

export const COMPARISONS = {
  "<": (a: number, b: number): boolean => a < b,
  "<=": (a: number, b: number): boolean => a <= b,
  "=": (a: number, b: number): boolean => a === b,
  ">=": (a: number, b: number): boolean => a >= b,
  ">": (a: number, b: number): boolean => a > b,
};

export type Comparison = keyof typeof COMPARISONS;

export const DATE_MESSAGES = {
  "<": "rule_before",
  "<=": "rule_before_or_equal",
  ">=": "rule_after_or_equal",
  ">": "rule_after",
};

export type DateComparison = keyof typeof DATE_MESSAGES;

/** A rule that compares a measure of the value with its one argument. */
export function limit<Value>(
  measure: (value: Value) => number,
  comparison: Comparison,
  key: string,
): (args: Args) => Rule<Value> {
  return (args) => {
    const bound = args.number();
    return { test: (value) => COMPARISONS[comparison](measure(value), bound), message: say(key, bound) };
  };
}

export function within<Value>(measure: (value: Value) => number, key: string): (args: Args) => Rule<Value> {
  return (args) => {
    const [least, most] = args.range();
    return { test: (value) => measure(value) >= least && measure(value) <= most, message: say(key, least, most) };
  };
}

export const lengthOf = (text: string): number => text.length;

/** Typed text is never strictly equal to a number, so a list needs a string in it. */
export function untypableList(options: readonly unknown[], instead: string): Pick<Check, "untypable"> {
  return options.some((option) => typeof option === "string") ? {} : { untypable: instead };
}

/** For trying a field's rules by themselves, outside any form. */
export function bareContext(key: string): FieldContext {
  return { key, keys: [key], dateFormat: undefined, phones: undefined, custom: () => undefined, reading: () => ({}) };
}
