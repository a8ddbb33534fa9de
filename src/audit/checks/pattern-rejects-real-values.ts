import type { Purpose } from "../../meaning/purpose/purposes.ts";
import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { tokensOf } from "../facts/autofill.ts";
import { hintsOf } from "../facts/controls.ts";
import { matcherOf, patternOf } from "../facts/patterns.ts";
import { isSplitPart, purposeOf } from "../facts/purpose.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Pattern refuses ordinary values",
  why: "People whose real name, address or number does not fit cannot finish the form.",
  when: "The pattern of a name, email, phone or address field refuses an ordinary sample: an apostrophe, a hyphen, a space, an accent, a `+` tag or a long top-level domain. User names, phonetic names, and stated limits to one domain or script pass.",
  texts: {
    message: "The pattern of {subject} refuses ordinary values such as {samples}.",
    fix: "Remove the pattern or widen it, and tidy the value after it is sent.",
  },
  fail: [
    { html: '<label>Last name <input pattern="[A-Za-z]+"></label>', says: "O'Brien" },
    { html: '<input type="email" pattern="[a-z0-9.]+@[a-z0-9.]+\\.[a-z]{2,3}">', says: "+" },
    '<label>Phone <input type="tel" pattern="\\d{10}"></label>',
    '<label>Straße <input pattern="[A-Za-z0-9 ]+"></label>',
  ],
  pass: [
    '<label>Last name <input pattern=".*\\S.*"></label>',
    '<input type="tel" name="ticket" pattern="[0-9]*"><p><input type="tel" pattern="[0-9]+">',
    '<label>Username <input pattern="[a-z]+"></label>',
    '<label>Work email <input type="email" pattern=".+@example\\.com"></label>',
    '<label>Surname, in Latin letters <input pattern="[A-Za-z]+"></label>',
    '<label>氏名（フリガナ） <input autocomplete="name" pattern="[ァ-ヶ]+"></label>',
    '<label>Phone <input type="tel" pattern="[\\d +\\-]+"></label>',
    '<label>Phone <input type="tel" pattern="\\d{3}-\\d{3}-\\d{4}" title="Like 202-555-0143"></label>',
  ],
} satisfies Manual;

/** A pattern that refuses even the plain samples is for some narrower purpose, and is not judged. */
interface Samples {
  plain: string[];
  ordinary: string[];
}

const GIVEN_NAMES: Samples = { plain: ["Anna", "anna"], ordinary: ["D'Arcy", "Anne-Marie", "Mary Ann", "José"] };
const SAMPLES = new Map<Purpose | undefined, Samples>([
  ["given-name", GIVEN_NAMES],
  ["additional-name", GIVEN_NAMES],
  ["family-name", { plain: ["Miller", "miller"], ordinary: ["O'Brien", "Smith-Jones", "De Luca", "Müller"] }],
  [
    "name",
    { plain: ["Ann Miller", "Miller"], ordinary: ["Ann O'Brien", "Ann Smith-Jones", "Ann De Luca", "José Miller"] },
  ],
  [
    "email",
    {
      plain: ["ann@mail.org", "ann@mail.com"],
      ordinary: ["ann+shop@example.com", "ann@example.photography", "ann.lee-ray@my-site.example.com"],
    },
  ],
  [
    "street-address",
    { plain: ["12 High Street", "Street"], ordinary: ["12 King's Road", "2-4 High Street", "12 Rue André"] },
  ],
  ["city", { plain: ["London"], ordinary: ["New York", "Winston-Salem", "L'Aquila", "Zürich"] }],
]);
const BARE_PHONES = ["2025550143", "02079460018", "0639981234", "202555014", "+12025550143"];
const SPACED_PHONES = [
  "202-555-0143",
  "202 555 0143",
  "(202) 555-0143",
  "020 7946 0018",
  "06 39 98 12 34",
  "03-1234-5678",
  "090-1234-5678",
  "+1 202 555 0143",
];
const STATED_LIMIT =
  /latin|ascii|english|roman|passport|cyrillic|accents|lateinisch|半角|全角|英字|ローマ字|漢字|カタカナ|ひらがな/i;

function refusedPhones(field: Control, accepts: (sample: string) => boolean): string[] {
  if (!SPACED_PHONES.some(accepts)) return BARE_PHONES.some(accepts) ? ["202-555-0143", "202 555 0143"] : [];
  const national = /\d/.test(hintsOf(field) + field.name.text) || /national|local/.test(tokensOf(field));
  return national || ["+1 202 555 0143", "+12025550143", "+1-202-555-0143"].some(accepts) ? [] : ["+1 202 555 0143"];
}

function refusedSamples(field: Control, pattern: string): string[] {
  const accepts = (sample: string): boolean => matcherOf(pattern)(sample) !== false;
  if (purposeOf(field) === "tel") return refusedPhones(field, accepts);
  const samples = SAMPLES.get(purposeOf(field));
  if (!samples || STATED_LIMIT.test(field.name.text + hintsOf(field)) || !samples.plain.some(accepts)) return [];
  return samples.ordinary.filter((sample) => !accepts(sample));
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "pattern")) {
    const pattern = purposeOf(field) && patternOf(field);
    if (!pattern || isSplitPart(page, field)) continue;
    const samples = refusedSamples(field, pattern).join(", ");
    if (samples)
      yield { at: field, params: { samples }, cause: pattern, fixedMarkup: corrected(field, { pattern: null }) };
  }
}
