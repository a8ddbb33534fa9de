import type { StandalonePart } from "../../model/parts.ts";
import type { Lists } from "../../model/profile.ts";
import type { TextParams, Translate } from "../../model/text.ts";
import type { Demand } from "../demands.ts";
import type { Check, Data, FieldContext, Scope, Words } from "../dialect.ts";

export type ParamType =
  | "count"
  | "number"
  | "numberOrField"
  | "text"
  | "field"
  | "date"
  | "dateFormat"
  | "locale"
  | "country"
  | "cardBrand"
  | "pattern"
  | "size"
  | "fileType"
  | "template"
  | "formula"
  | "list"
  | "remote";

export const PARAM_LABELS = {
  field: "Other field",
  fields: "Other fields",
  value: "Value",
  values: "Values",
  text: "Text",
  count: "How many",
  least: "At least",
  most: "At most",
  limit: "Number or field",
  step: "Step",
  years: "Years",
  date: "Date, today, today+30 or a field",
  format: "Format",
  locale: "Locale",
  country: "Country",
  countries: "Countries",
  brands: "Card brands",
  pattern: "Pattern",
  size: "Size",
  types: "File types",
  templates: "Templates",
  formula: "Formula",
  list: "List",
  remote: "Remote check",
} as const;

export interface Param {
  type: ParamType;
  label: keyof typeof PARAM_LABELS;
  optional?: boolean;
  /** Takes all remaining arguments. */
  many?: boolean;
}

export interface Example {
  args?: string[];
  /** The other fields. */
  beside?: Data;
  lists?: Lists;
  valid: unknown[];
  invalid: unknown[];
}

interface Behaviour {
  /** Which of the rule's `variants` is its message. */
  variant?: Check["variant"];
  /** Fills the message, over `{0}` and `{1}`, which are the arguments. */
  params?(words: Words): TextParams;
  remark?: Check["remark"];
  /** The fields that it reads, where they are not simply its arguments. */
  uses?: Pick<Check, "reads" | "scans" | "instead" | "compares">;
}

/** Judges each item of a value that is not empty. */
export interface TextBehaviour extends Behaviour, Demand {
  /** Says more about a failing text; what cannot be seen in it is explained anyway. */
  explain?(text: string, scope: Scope, translate: Translate, quote: boolean): string | undefined;
}

/** Judges the value as a whole. */
export interface ValueBehaviour extends Behaviour, Pick<Check, "onEmpty" | "explain"> {
  value(value: unknown, scope: Scope): boolean;
}

/** Judges only whether a value may be empty. */
export interface PresenceBehaviour extends Behaviour {
  isNeeded(scope: Scope): boolean;
}

export type RuleBehaviour = TextBehaviour | ValueBehaviour | PresenceBehaviour;

export interface Rule {
  name: string;
  /** Its name in the editor. */
  title: string;
  help: string;
  message: string;
  /** Other wordings of the message. `one` is used when the last argument is 1, `example` when the field has one. */
  variants?: Record<string, string>;
  /** The part that `build` asks for. A page is given it only if a profile has this rule. */
  needs?: StandalonePart;
  params?: Param[];
  /** Run by the tests with 15 June 2026 as today. The first also shows how the rule is written. */
  examples: [Example, ...Example[]];
  /** `args` fit `params`. A rule without `build` is answered by the engine. */
  build?(args: Args, context: FieldContext): RuleBehaviour;
}

/** Typed so that the arguments which `params` demands need no further check. */
export type Args = [string, string, ...string[]];

export function matching(shape: RegExp): () => TextBehaviour {
  return satisfying((text) => shape.test(text));
}

export function satisfying(test: (text: string) => boolean): () => TextBehaviour {
  return () => ({ text: test });
}

const LONGEST_LIST = 12;

export function listOf(items: readonly string[]): string {
  return (items.length > LONGEST_LIST ? [...items.slice(0, LONGEST_LIST), "…"] : items).join(", ");
}

/** A list within a sentence: "a, b or c". */
export function joined({ translate }: Words, items: readonly string[], word: "and" | "or"): string {
  if (items.length < 2 || items.length > LONGEST_LIST) return listOf(items);
  return translate(`ruleText_${word}`, { first: listOf(items.slice(0, -1)), last: String(items.at(-1)) });
}

/** Another field's name, in the quotation marks of the language. */
export function quotedLabel(words: Words, key: string): string {
  return words.translate("ruleText_quoted", { text: words.label(key) });
}
