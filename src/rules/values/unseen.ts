import type { Translate } from "../../model/text.ts";
import { ZERO_WIDTHS } from "./text.ts";
import { toHalfWidth } from "./tidy.ts";

export const HINT_TEXTS = {
  ruleHint_blank: "It holds only spaces or invisible characters.",
  ruleHint_zeroWidth: "It holds an invisible character, perhaps from pasting. Clear the field and type it again.",
  ruleHint_spaceBefore: "Remove the space at the start.",
  ruleHint_spaceAfter: "Remove the space at the end.",
  ruleHint_fullWidth: "It holds full-width characters. Switch to half-width input and type them again.",
  ruleHint_otherDigits: "It holds digits of another script. Use 0 to 9.",
  ruleHint_looseAccent: "It holds an accent that is stored apart from its letter, perhaps from pasting. Type it again.",
  ruleHint_oddSpace: "It holds a special space, perhaps from pasting. Type the spaces again.",
  ruleHint_oddDash: "It holds a dash that only looks like a hyphen. Type it again as -.",
  ruleHint_readAs: "“{value}” was read as {number}.",
  ruleHint_groupMark: "Here “{mark}” separates thousands.",
  ruleHint_noSuchDay: "That day is not in the calendar.",
  ruleHint_count: "You have {count}.",
  ruleHint_otherUnreadable: "Correct the field that it is compared with first.",
  ruleHint_repeated: "Row {row} has it already.",
  ruleHint_itself: "The rule compares this field with itself. To keep rows from repeating, use the rule “unique”.",
  ruleHint_tooLong: "The text is too long or too involved to be checked.",
} as const;

/** Arabic, Persian and the Indic scripts each keep their ten digits in a row. */
function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  return String((code < 0x900 ? code : code - 6) % 16);
}

type Repair = [hint: keyof typeof HINT_TEXTS, repair: (text: string) => string];

const TRIMS: Repair[] = [
  ["ruleHint_spaceBefore", (text) => text.trimStart()],
  ["ruleHint_spaceAfter", (text) => text.trimEnd()],
];

const REPAIRS: Repair[] = [
  ["ruleHint_zeroWidth", (text) => text.replace(ZERO_WIDTHS, "")],
  ...TRIMS,
  ["ruleHint_fullWidth", toHalfWidth],
  ["ruleHint_otherDigits", (text) => text.replace(/(?=\p{Nd})[\u0660-\u06f9\u0966-\u0def]/gu, asciiDigit)],
  ["ruleHint_looseAccent", (text) => text.normalize()],
  ["ruleHint_oddSpace", (text) => text.replace(/(?! )\p{Zs}/gu, " ")],
  ["ruleHint_oddDash", (text) => text.replace(/[\u2010-\u2015\u2212]|(?<=\d)\u30fc/g, "-")],
];

const SPACE = 32;

/** Without these, only the ends of a text can need a repair. */
const UNUSUAL = /[\u00a0\u00ad\u0100-\uffff]/;

/** Each repair runs the rule again. */
const LONGEST_EXPLAINED = 10_000;

/** Names what cannot be seen in a failing text, if the text would pass without it. */
export function explainUnseen(
  text: string,
  passes: (text: string) => boolean,
  translate: Translate,
): string | undefined {
  if (text === "" || text.length > LONGEST_EXPLAINED) return undefined;
  const isOrdinary = !UNUSUAL.test(text);
  if (isOrdinary && text.charCodeAt(0) > SPACE && text.charCodeAt(text.length - 1) > SPACE) return undefined;
  const hints: string[] = [];
  let repaired = text;
  for (const [hint, repair] of isOrdinary ? TRIMS : REPAIRS) {
    const next = repair(repaired);
    if (next === repaired) continue;
    hints.push(translate(hint));
    repaired = next;
    if (passes(repaired)) return hints.join(" ");
  }
  return undefined;
}
