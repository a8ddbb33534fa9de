import { memoByText } from "../../model/memo.ts";
import { complains } from "../complaints.ts";
import { identifierWords, plainWords } from "../words.ts";
import { partTokenIn } from "./parts.ts";
import { autofillToken, isPartToken, type Purpose, purposeOfToken } from "./purposes.ts";
import { ABOUT, FILLER, SETTING, VOCABULARY } from "./words.ts";

export type { Purpose } from "./purposes.ts";

export interface PurposeClues {
  /** The input type, or `select` or `textarea`. */
  type?: string;
  autocomplete?: string;
  name?: string;
  id?: string;
  /** The accessible name. */
  label?: string;
  placeholder?: string;
  pattern?: string;
}

const HAS_NO_PURPOSE = /^(?:checkbox|radio|file|range|color|hidden|button|submit|reset|image|time|week|switch|slider)$/;
const SECRETS = new Set<Purpose | undefined>(["pin", "one-time-code", "cc-csc", "cc-number", "account-number"]);
const NUMBERS = new Set<Purpose | undefined>([...SECRETS, "postal-code", "cc-exp", "bday", "money", "quantity"]);
const EMAIL_OR_OTHER = /[^ ]{4} [^ ]{1,5} e ?mail|mail\w* [^ ]{1,5} [^ ]{4}/;
const FORGOT_LINK = / (?:i )?forgot.*/;
const MAX_LABEL_WORDS = 9;

const wordPattern = (words: string, flags = ""): RegExp => new RegExp(`(?<![^ ])(?:${words})(?![^ ])`, flags);
const filler = wordPattern(FILLER, "g");
const about = wordPattern(ABOUT);
const setting = wordPattern(SETTING);
const matchers = VOCABULARY.map(({ purpose, anywhere, alone, japanese }) => ({
  purpose,
  anywhere: anywhere ? wordPattern(anywhere) : undefined,
  alone: alone ? new RegExp(`^(?:${alone})$`) : undefined,
  japanese: japanese ? new RegExp(japanese) : undefined,
}));

function match(words: string, trustLoneWords: boolean): Purpose | undefined {
  if (/^[ -~]?$/.test(words) || about.test(words) || partTokenIn(words)) return undefined;
  const core = words.replace(filler, "").replace(/ +/g, " ").trim();
  const latin = /^[ -~]*$/.test(words);
  const found = matchers.find(
    ({ anywhere, alone, japanese }) =>
      anywhere?.test(words) || (trustLoneWords && alone?.test(core)) || (!latin && japanese?.test(core)),
  )?.purpose;
  // "Minimum amount" is still an amount, but "Password min length" is no password.
  return found && !/^(?:money|measure|quantity)$/.test(found) && setting.test(words) ? undefined : found;
}

/** An error, a hint or a link inside a label follows the label's own words, and may mention other fields. */
function matchStart(words: string): Purpose | undefined {
  const list = words.split(" ");
  return [3, 2, 1].map((count) => match(list.slice(0, count).join(" "), true)).find(Boolean);
}

const wordCount = (words: string): number => words.split(" ").length;

/** The rows of a long form differ only in their numbers, which say nothing of the purpose. */
const asAnyRow = (text: string): string => text.replace(/\d+(?![a-z])/gi, "0");

const purposeOfWording = memoByText((label): Purpose | undefined => {
  const whole = plainWords(label).replace(FORGOT_LINK, "");
  const main = /[(（[]/.test(label) ? plainWords(label.replace(/[(（[][^)）\]]*[)）\]]/g, " ")) : whole;
  const leading = wordCount(main) > 4 && complains(main) ? matchStart(main) : undefined;
  if (leading) return leading;
  if (wordCount(main) > MAX_LABEL_WORDS) return undefined;
  const purpose = match(main, true);
  if (main === whole) return purpose;
  // A bracket may narrow the label: 氏名（フリガナ）, "Email (or username)".
  const narrowed = match(whole, true);
  return /^(?:phonetic-name|email-or-username|(?:given|family)-name|cc-csc|cc-exp)$/.test(narrowed ?? "")
    ? narrowed
    : purpose;
});

/** What a label asks for. A sentence may mention anything, so it asks for nothing. */
export function purposeOfLabel(label: string): Purpose | undefined {
  return label.length > 200 ? undefined : purposeOfWording(asAnyRow(label));
}

function purposeOfWords({ label = "", name = "", id = "", placeholder = "" }: PurposeClues): Purpose | undefined {
  const shown = label || placeholder;
  const labelled = purposeOfLabel(shown);
  // "Product name" may well have name="name", so an unrecognised label outweighs a lone word.
  const trustLoneWords = !/[a-z]{2}|[^ -~]/i.test(label) || labelled !== undefined;
  const coded = match(identifierWords(name), trustLoneWords) ?? match(identifierWords(id), trustLoneWords);
  if (labelled === "name" && /-name$/.test(coded ?? "")) return coded;
  const words = plainWords(shown.slice(0, 200));
  if (labelled === "street-address" && coded === "email" && !/street|post|line/.test(words)) return coded;
  // In any language, a short word before or after "email" on a sign-in name is "or".
  if (labelled === "email" && coded === "username" && EMAIL_OR_OTHER.test(words.replace(filler, "").trim()))
    return "email-or-username";
  const narrows = /^(?:email-or-username|one-time-code|phonetic-name)$/.test(labelled ?? "");
  if (labelled && coded && !narrows && wordCount(words) > 4 && matchStart(words) === coded) return coded;
  if (labelled) return labelled;
  // In `zipSearchApt`, "search" names the part of the page and not the field.
  const isSection = coded === "search" && !trustLoneWords && /\w search \w/.test(identifierWords(name));
  return isSection || about.test(words) || partTokenIn(words) ? undefined : coded;
}

const purposeOfRow = memoByText((row) => {
  const [label, name, id, placeholder] = row.split("\n");
  return purposeOfWords({ label, name, id, placeholder });
});

/** `type=tel` is also the old way to ask for a keypad. */
function saysPhone({ label = "", name = "", id = "", pattern = "" }: PurposeClues): boolean {
  if (/(?<!ho)tel|phone|mobil/i.test(label || `${name} ${id}`)) return true;
  return !label && !name && !/^(?:\\d|\[0-9\])[*+]$/.test(pattern);
}

/** What a field is for, going by its autofill token, then its type, its label, and its name and id. */
export function classify(clues: PurposeClues): Purpose | undefined {
  const { type = "text" } = clues;
  const token = autofillToken(clues.autocomplete);
  if (HAS_NO_PURPOSE.test(type) || isPartToken(token)) return undefined;
  if (type === "email" || type === "url") return type;
  const { label = "", name = "", id = "", placeholder = "" } = clues;
  const worded = purposeOfRow(asAnyRow(`${label}\n${name}\n${id}\n${placeholder}`));
  const declared = token ? purposeOfToken(token) : undefined;
  if (type === "password") return SECRETS.has(declared) ? declared : SECRETS.has(worded) ? worded : "password";
  if (worded === "phonetic-name" || worded === "email-or-username") return worded;
  // Pages put `new-password` on any field to keep autofill away.
  if (declared && declared !== "password") return declared;
  if (type === "search" || type === "searchbox") return "search";
  if (type === "tel") return NUMBERS.has(worded) ? worded : worded === "tel" || saysPhone(clues) ? "tel" : undefined;
  if (type === "select" && /^(?:password|pin|one-time-code|search)$/.test(worded ?? "")) return undefined;
  if (type === "textarea") return worded === "street-address" ? worded : undefined;
  if (/^(?:date|month)/.test(type)) return worded === "bday" || worded === "cc-exp" ? worded : undefined;
  return worded;
}
