import { own } from "../model/own.ts";
import { likelySpelling } from "./spelling.ts";

/** Words that come and go when a label or a name is rewritten, and say nothing of what the field is for. */
const FILLER = new Set(
  `a an the your my our of for please enter choose select required optional field fld input inp txt text ctl ctrl value
  val data record form frm attributes attr ddl sel chk cb tb v der die das ihre ihr bitte le la les de du votre el su del`.split(
    /\s+/,
  ),
);

/** Words that a vendor may put for each other. */
const SYNONYMS = new Map(
  `number no nr num code id identifier reference ref nummer numero, note notes remark remarks comment comments memo bemerkung,
  customer client kunde, supplier vendor, company organisation organization firm business, quantity qty, phone telephone tel,
  town city, zip postal postcode, surname lastname, start begin from, end until to, mail email, description details`
    .split(",")
    .flatMap((group) =>
      group
        .trim()
        .split(" ")
        .map((word, _, [first]) => [word, first as string] as const),
    ),
);

const ADDRESSES = ["billing", "shipping"];
/** Words that set a field apart from its sibling. Two of one line are opposites. */
const QUALIFIERS = [
  ADDRESSES.join(" "),
  "first middle last",
  "start end",
  "min max",
  "old new",
  "home work mobile fax",
  "net gross",
  "day month year",
].map((line) => line.split(" "));
const QUALIFIER_SPELLINGS: Record<string, string> = {
  bill: "billing",
  invoice: "billing",
  ship: "shipping",
  delivery: "shipping",
  given: "first",
  family: "last",
  current: "old",
  minimum: "min",
  maximum: "max",
  cell: "mobile",
};

/** "Has company" decides whether "Company" shows, and "Confirm email" stands beside "Email". */
const COMPANION =
  /^(?:is|has|use|show|same|other|confirm\w*|repeat|re(?:enter|type)|verify|again|search|second\w*|alt\w*|additional)$/;

/** The words of a label or a name that carry its meaning. */
export function coreWords(plain: string): string[] {
  const all = plain
    .replace(/\be mail\b/g, "email")
    .split(" ")
    .filter(Boolean);
  const core = all.filter((word) => !FILLER.has(word));
  return core.length > 0 ? core : all;
}

function isSpeltWithin(short: string, long: string): boolean {
  let from = 0;
  return [...short].every((letter) => {
    from = long.indexOf(letter, from) + 1;
    return from > 0;
  });
}

/** `addr` for "address", or `qty` for "quantity". */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || short.length >= long.length || short[0] !== long[0]) return false;
  return long.startsWith(short) || (!/[aeiou]/.test(short.slice(1)) && isSpeltWithin(short, long));
}

function wordLikeness(one: string, other: string): number {
  if (one === other) return 1;
  if ((SYNONYMS.get(one) ?? one) === (SYNONYMS.get(other) ?? other)) return 0.9;
  const isSlip = one.length > 4 && one[0] === other[0] && likelySpelling(one, [other]) !== undefined;
  return isSlip || abbreviates(one, other) || abbreviates(other, one) ? 0.85 : 0;
}

/** Japanese has no spaces, so there each pair of characters counts as a word. */
function pieces(words: string[]): string[] {
  return words.flatMap((word) =>
    /^[ -ɏ]*$|^.$/.test(word) ? word : [...word].slice(1).map((last, at) => word[at] + last),
  );
}

/** From 0 to 1. Words that were only added cost less than words that were put for others. */
export function likenessOfWords(before: string[], now: string[]): number {
  if (before.length === 0 || now.length === 0) return 0;
  const [joined, joinedNow] = [before.join(""), now.join("")];
  if (joined === joinedNow) return 1;
  const [fewer = [], more = []] = [pieces(before), pieces(now)].sort((a, b) => a.length - b.length);
  const matches = fewer.map((word) => Math.max(...more.map((other) => wordLikeness(word, other))));
  const shared = matches.reduce((sum, match) => sum + match, 0);
  const dice = (2 * shared) / (fewer.length + more.length);
  const onlyAdds = matches.every((match) => match > 0);
  const [short = "", long = ""] = [joined, joinedNow].sort((a, b) => a.length - b.length);
  // A name may run its words together, as `billingzip` does.
  const within =
    short.length > 3 && (long.startsWith(short) || long.endsWith(short)) ? 0.4 + (0.4 * short.length) / long.length : 0;
  return Math.max(onlyAdds ? (dice + shared / fewer.length) / 2 : 0.8 * dice, within);
}

function qualifiersIn(words: string[], line: string[]): string[] {
  return words.map((word) => own(QUALIFIER_SPELLINGS, word) ?? word).filter((word) => line.includes(word));
}

/** Whether the words of two fields make them siblings, such as the billing and the shipping city. */
export function areOpposed(before: string[], now: string[]): boolean {
  return QUALIFIERS.some((line) => {
    const [old, fresh] = [qualifiersIn(before, line), qualifiersIn(now, line)];
    return old.length > 0 && fresh.length > 0 && !old.some((word) => fresh.includes(word));
  });
}

/** "Delivery notes" may well be a new field beside "Notes", and no new wording for it. */
export function gainsQualifier(before: string[], now: string[]): boolean {
  return qualifiersIn(now, ADDRESSES).length > 0 && qualifiersIn(before, ADDRESSES).length === 0;
}

export function isCompanion(words: string[]): boolean {
  return words.some((word) => COMPANION.test(word));
}
