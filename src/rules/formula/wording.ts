import type { Wording } from "./api.ts";
import type { Clause, Operand, Sentence } from "./sentence.ts";

export const SHOWN_SIGNS = { "+": "+", "-": "−", "*": "×", "/": "÷" } as const;

function clauseInWords({ key, relation, amount: { over, first, step } }: Clause, words: Wording): string {
  const { label, wordingIn, translate } = words;
  function inWords({ is, value }: Operand): string {
    if (is === "text") return translate("ruleText_quoted", { text: wordingIn(key, value) });
    return is === "field" ? label(value) : is === "today" ? translate("ruleText_today") : value;
  }
  const inner = step ? `${inWords(first)} ${SHOWN_SIGNS[step.sign]} ${inWords(step.operand)}` : inWords(first);
  const amount = over ? translate(`formula_${over}`, { amount: inner }) : inner;
  return translate(`formula_is_${relation}`, { field: label(key), amount });
}

/** "Total equals the sum of Quantity × Price" */
export function sentenceInWords({ tests, when }: Sentence, words: Wording): string {
  const all = (clauses: Clause[]): string =>
    clauses
      .map((clause) => clauseInWords(clause, words))
      .reduce((first, last) => words.translate("ruleText_and", { first, last }));
  return when.length > 0 ? words.translate("formula_when", { test: all(tests), condition: all(when) }) : all(tests);
}
