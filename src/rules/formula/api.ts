import type { FieldContext, Scope, Words } from "../dialect.ts";
import type { FormulaFault } from "./faults.ts";

export type FormulaContext = Pick<FieldContext, "key" | "rowKey" | "reading">;

export interface Formula {
  /** The keys that it reads in its own field's row, and those that it reads in every row. */
  readonly reads: string[];
  readonly scans: string[];
  /** What it comes to: `waits` while a field that it needs is empty, `fails` if it cannot be worked out. */
  decide(scope: Scope): boolean | "waits" | "fails";
  /** The result as its field would have it typed. Undefined unless there is one. */
  figure(scope: Scope): string | undefined;
  /** For a comparison, the figures of its two sides. */
  sides(scope: Scope): [left: string | undefined, sign: string, right: string | undefined] | undefined;
  /** As a sentence if it is a common one, and else as written, with the fields' names. */
  inWords(words: Wording): string;
  /** Why it cannot be worked out, or with `mayQuote` the figure that the field is compared with. */
  remark(scope: Scope, words: Wording, mayQuote: boolean): string | undefined;
  /** The texts that it compares a field with. */
  readonly compares: { key: string; values: string[] }[];
}

export type Wording = Pick<Words, "label" | "wordingIn" | "translate">;

/** The parser and the arithmetic are handed in only where a rule needs them. */
export interface Formulas {
  /** `truth` is for a rule, and `any` for a figure in a message. */
  compile(formula: string, context: FormulaContext, need: "truth" | "any"): Formula | FormulaFault;
}
