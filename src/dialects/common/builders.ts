import type { Check } from "../../rules/dialect.ts";
import type { Args } from "./args.ts";
import type { Message, Rule } from "./table.ts";
import { textOf } from "./values.ts";
import { say } from "./wording.ts";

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
