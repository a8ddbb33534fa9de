import { NAME_SIGNS, TYPED_GERSHAYIM } from "../values/names.ts";
import { withoutSpellingJoiners, ZERO_WIDTH } from "../values/text.ts";
import { matching, type Rule, satisfying, type TextBehaviour } from "./definition.ts";

const OUTER_SPACE = new RegExp(`^[\\p{White_Space}${ZERO_WIDTH}]|[\\p{White_Space}${ZERO_WIDTH}]$`, "u");

/** Letters and marks of any script, and the characters of the class `others`. */
function onlyLetters(others: string): (text: string) => boolean {
  const stray = new RegExp(`[^\\p{L}\\p{M}${others}]|[${ZERO_WIDTH}]`, "u");
  return (text) => !stray.test(text) || !stray.test(withoutSpellingJoiners(text));
}

function letters(others = ""): () => TextBehaviour {
  return satisfying(onlyLetters(others));
}

const fitsName = onlyLetters(NAME_SIGNS);

function isName(text: string): boolean {
  return fitsName(text.replace(TYPED_GERSHAYIM, "")) && /\p{L}/u.test(text);
}

export const characters: Rule[] = [
  {
    name: "alpha",
    title: "Letters only",
    help: "Letters and marks of any script, without spaces.",
    message: "Use only letters.",
    examples: [{ valid: ["Café", "नमस्ते"], invalid: ["abc1", "a b"] }],
    build: letters(),
  },
  {
    name: "alpha_num",
    title: "Letters and digits",
    help: "Letters and digits of any script.",
    message: "Use only letters and digits.",
    examples: [{ valid: ["Größe42"], invalid: ["a-1"] }],
    build: letters("\\p{Nd}"),
  },
  {
    name: "alpha_dash",
    title: "Letters, digits, - and _",
    help: "Letters and digits of any script, hyphens and underscores.",
    message: "Use only letters, digits, hyphens and underscores.",
    examples: [{ valid: ["ann_lee-2"], invalid: ["ann lee"] }],
    build: letters("\\p{Nd}_\\-"),
  },
  {
    name: "person_name",
    title: "Person's name",
    help: "Letters of any script, with spaces, hyphens, full stops and apostrophes.",
    message: "Use only letters, spaces, hyphens, full stops and apostrophes.",
    examples: [{ valid: ["O'Brien", "José M. D’Arc-Lý", "山田　太郎"], invalid: ["R2D2", "-"] }],
    build: satisfying(isName),
  },
  {
    name: "ascii",
    title: "ASCII only",
    help: "Only ASCII characters: no accents, other scripts or curly quotes.",
    message: "Use only unaccented letters A to Z, digits and plain punctuation.",
    examples: [{ valid: ["Cafe no. 1"], invalid: ["Café"] }],
    build: matching(/^\p{ASCII}+$/u),
  },
  {
    name: "uppercase",
    title: "Capitals only",
    help: "No small letters. Digits and other characters are fine.",
    message: "Use capital letters.",
    examples: [{ valid: ["AB-12", "ÉTÉ"], invalid: ["Ab"] }],
    build: satisfying((text) => text === text.toUpperCase()),
  },
  {
    name: "lowercase",
    title: "Small letters only",
    help: "No capital letters. Digits and other characters are fine.",
    message: "Use small letters.",
    examples: [{ valid: ["ab-12"], invalid: ["Ab"] }],
    build: satisfying((text) => text === text.toLowerCase()),
  },
  {
    name: "trimmed",
    title: "No outer spaces",
    help: "No white space or invisible character at the start or the end.",
    message: "Do not start or end with a space.",
    examples: [{ valid: ["Ann Lee"], invalid: ["Ann ", " Ann"] }],
    build: satisfying((text) => !OUTER_SPACE.test(text)),
  },
  {
    name: "has_upper",
    title: "Has a capital letter",
    help: "At least one capital letter, of any script.",
    message: "Include a capital letter.",
    examples: [{ valid: ["tulipÉ"], invalid: ["tulip"] }],
    build: matching(/[\p{Lu}\p{Lt}]/u),
  },
  {
    name: "has_lower",
    title: "Has a small letter",
    help: "At least one small letter, of any script.",
    message: "Include a small letter.",
    examples: [{ valid: ["TULIPé"], invalid: ["TULIP"] }],
    build: matching(/\p{Ll}/u),
  },
  {
    name: "has_digit",
    title: "Has a digit",
    help: "At least one digit, of any script.",
    message: "Include a digit.",
    examples: [{ valid: ["tulip7"], invalid: ["tulip"] }],
    build: matching(/\p{Nd}/u),
  },
  {
    name: "has_symbol",
    title: "Has a symbol",
    help: "At least one punctuation mark or symbol. A space is not one.",
    message: "Include a symbol, such as ! or #.",
    examples: [{ valid: ["tulip!", "5€"], invalid: ["red tulip"] }],
    build: matching(/[\p{P}\p{S}]/u),
  },
];
