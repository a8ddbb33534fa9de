import { anyOf } from "./words.ts";

export type Requirement = "required" | "optional";

const REQUIRED =
  "required(?: field)?|mandatory|pflicht(?:feld|angabe)|erforderlich|(?:champ )?obligatoire|requise?|obligatori[oa]|requerid[oa]";
const OPTIONAL = "optional|freiwillig|facultati(?:f|ve)|optionnel(?:le)?|opcional";

// The word must stand apart from the label: "Quantity required" asks how many.
const marker = (words: string): RegExp => new RegExp(`(?:[(（[,:–—]|\\s-)\\s*(?:${words})\\s*(?:[)）\\]]|[.:]?$)`, "i");
const REQUIRED_MARKER = marker(REQUIRED);
const OPTIONAL_MARKER = marker(OPTIONAL);
const ASTERISK = /^\(?\s*[*＊∗✱]|[*＊∗✱]\s*[):]*\s*(?:$|\(|required)|必須/;
const WORD = new RegExp(`^(?:${REQUIRED}|${OPTIONAL})$`);

/** What a label's markers say. */
export function requirementIn(label: string): Requirement | undefined {
  if (OPTIONAL_MARKER.test(label) || label.includes("任意")) return "optional";
  return ASTERISK.test(label) || REQUIRED_MARKER.test(label) ? "required" : undefined;
}

export function isRequirementWord(word: string): boolean {
  return WORD.test(word) || word === "必須" || word === "任意";
}

const CONDITION = anyOf(["not required|if|unless|either|falls|wenn|si"], "場合");

/** Whether a label makes its field required only at times, as "VAT number (if a firm) *" does. */
export function isConditional(label: string): boolean {
  return CONDITION.test(label);
}
