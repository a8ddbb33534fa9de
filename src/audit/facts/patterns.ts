import { memo, memoByText } from "../../model/memo.ts";
import type { Control } from "../../model/snapshot.ts";
import { safeRegex } from "../../rules/regex/index.ts";
import { isTextInput } from "./controls.ts";

/** Says whether a whole text fits. It gives no answer where finding out would take too long. */
export type Matcher = (text: string) => boolean | undefined;

/** Compiling is safe. Only running a pattern can hang. */
export const compiles = memoByText((pattern) => {
  try {
    return Boolean(new RegExp(pattern, "v"));
  } catch {
    return false;
  }
});

/** The pattern that the browser enforces on a field. */
export function patternOf(field: Control): string | undefined {
  const pattern = field.attributes.get("pattern");
  return pattern !== undefined && isTextInput(field) && compiles(pattern) ? pattern : undefined;
}

export const matcherOf = memoByText((pattern): Matcher => {
  try {
    const regex = safeRegex(`^(?:${pattern})$`, "v");
    return (text) => regex.run(text);
  } catch {
    return () => undefined;
  }
});

export function breaksPattern(field: Control, value: string): boolean {
  const pattern = patternOf(field);
  if (pattern === undefined) return false;
  const values = field.type === "email" && field.attributes.has("multiple") ? value.split(",") : [value];
  return values.some((each) => matcherOf(pattern)(each) === false);
}

/** The first native constraint that a field's present value fails. */
export const failureOf = memo((field: Control) => field.failure((value) => breaksPattern(field, value)));

/** `[0-9]*` asks iOS for a keypad, and is seldom meant as a rule. */
export function isKeypadPattern(pattern: string | undefined): boolean {
  return pattern === "[0-9]*" || pattern === "\\d*";
}

export function isDigitsPattern(pattern: string | undefined): boolean {
  return /^\^?(?:\\d|\[0-9\])(?:[*+]|\{[\d,]+\})\$?$/.test(pattern ?? "");
}
