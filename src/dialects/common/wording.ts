import type { Check, Words } from "../../rules/dialect.ts";
import type { Message } from "./table.ts";
import { textOf } from "./values.ts";

type Filling = string | number | ((words: Words) => string);

const HAVE_SINGULAR = ["rule_max_length", "rule_length", "rule_max_words", "rule_words", "rule_years_apart"];

/** A text by its key, with `{0}`, `{1}` filled in. */
export function say(key: string, ...fillings: Filling[]): Message {
  const chosen = Number(fillings.at(-1)) === 1 && HAVE_SINGULAR.includes(key) ? `${key}_one` : key;
  return (words) => {
    const params = fillings.map((filling, index) => [index, typeof filling === "function" ? filling(words) : filling]);
    return words.translate(chosen, Object.fromEntries(params));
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
