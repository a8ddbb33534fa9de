// Nothing here belongs to anyone: the domains are reserved (RFC 2606), the phone numbers lie in ranges
// kept for fiction, and the card numbers and IBANs are published test numbers.
import type { Purpose } from "../meaning/purpose/purposes.ts";
import { seeded } from "../model/random.ts";
import { usualDays, writtenDays } from "./dates.ts";
import type { Context, Family, FieldFacts } from "./facts.ts";

const plain = (...values: string[]): Family[] => values.map((usual) => ({ usual }));
/** The first value is the usual one. */
const family = (usual: string, ...variants: string[]): Family => ({ usual, variants });

function phones({ token }: FieldFacts): Family[] {
  // With this token the browser's autofill writes the dialling code.
  const foreign = (number: string): string[] => (token === "tel" ? [number] : []);
  return [
    { ...family("2025550143", "202 555 0143"), foreign: foreign("+12025550143") },
    family("+12025550143", "+1 202 555 0143"),
    { ...family("07700900143", "07700 900143"), foreign: foreign("+447700900143") },
    ...plain("202-555-0143", "(202) 555-0143", "+447700900143", "03023125143", "0199001234"),
  ];
}

function person({ seed }: Context): { given: string; last: string; user: string } {
  const random = seeded(seed);
  const given = random.pick(["Anna", "Maria", "Laura", "David", "Peter", "Simon"]);
  const last = random.pick(["Sample", "Tester", "Example", "Muster"]);
  return { given, last, user: `${given}${random.between(100, 999)}`.toLowerCase() };
}

function byPurpose(facts: FieldFacts, context: Context): Record<Purpose, Family[]> {
  const { given, last, user } = person(context);
  const year = String(context.today.getUTCFullYear() + 3);
  const shortYear = year.slice(2);
  const givenNames = [family(given, "José", "Anne-Marie", "Mary Ann"), ...plain("太郎")];
  const fullNames = [
    family(`${given} ${last}`, "Sean O'Brien", "José Núñez", "Anne-Marie Featherstone"),
    ...plain("山田 太郎"),
  ];
  const email = family(
    `${user}@example.com`,
    `${user}+news@example.com`,
    `${user}@mail.shop.example`,
    `${given}.${last}@example.org`,
  );
  const passwords =
    facts.token === "current-password"
      ? [{ usual: "Old-Tq7!vx2Lm", fragile: ["Old! a long <sample> phrase & 2 more"] }]
      : [
          { usual: "Tq7!vx2Lm#9Rk", fragile: ["Tq7! a long <sample> phrase & 2 more"] },
          ...plain("Tq7!vx2L", "Tq7vx2Lm9Rkw", "Tq7!vx2Lm#9Rk-Wd4$hn8Z"),
        ];
  return {
    name: fullNames,
    "given-name": givenNames,
    "additional-name": givenNames,
    "family-name": [family(last, "O'Brien", "Núñez", "Smith-Featherstone", "van der Berg", "Li"), ...plain("山田")],
    "phonetic-name": plain("ヤマダ", "やまだ", "ﾔﾏﾀﾞ", last),
    organization: [family("Example Company", "O'Brien & Söhne Ltd.")],
    username: plain(user, `${user}test`, email.usual),
    email: [email],
    "email-or-username": plain(email.usual, user),
    tel: phones(facts),
    url: [family("https://example.com", "https://www.shop.example/a-b?c=1"), ...plain("www.example.com")],
    "street-address": [
      family("12 Example Street", "12 O'Connell St.", "12 Rue de l'Église", "Flat 3/2, 12 High Street"),
    ],
    city: [family("Springfield", "St. John's", "São Paulo", "Winston-Salem")],
    region: plain("California", "CA"),
    "postal-code": [
      { usual: "12345", fragile: ["01234"] },
      ...plain("SW1A 1AA", "K1A 0B1", "100-0001", "1000001", "1234", "1234 AB"),
    ],
    country: plain("United States", "US"),
    bday: plain(...writtenDays(usualDays(facts, context).slice(0, 1), facts.hint)),
    password: passwords,
    pin: plain("4826", "482619"),
    "one-time-code": plain("482619", "4826", "48261937", "4"),
    "cc-name": [family(`${given} ${last}`, "Sean O'Brien", "Anne-Marie Smith")],
    "cc-number": [
      family("4242424242424242", "4242 4242 4242 4242"),
      ...plain("4242 4242 4242 4242", "5555555555554444"),
    ],
    "cc-exp": plain(`12/${shortYear}`, `12${shortYear}`, `12/${year}`, `12 / ${shortYear}`),
    "cc-csc": plain("123", "1234"),
    iban: [family("DE89370400440532013000", "DE89 3704 0044 0532 0130 00"), ...plain("GB82WEST12345698765432")],
    "account-number": plain("12345678", "1234567890"),
    money: [
      { usual: "25", fragile: [facts.usesDecimalComma && facts.type !== "number" ? "12,75" : "12.75"] },
      ...plain("25.00", "25,00", "1000"),
    ],
    measure: plain("25", "170"),
    quantity: plain("2", "1", "10"),
    search: plain("sample"),
  };
}

function byPart({ token }: FieldFacts, { today }: Context): Family[] {
  const year = String(today.getUTCFullYear() + 3);
  if (token === "cc-exp-year") return plain(year, year.slice(2));
  if (token === "bday-year") return plain("1990", "90");
  if (token === "tel-country-code") return plain("+1", "1");
  if (token === "tel-area-code") return plain("202");
  if (token === "tel-local-prefix") return plain("555");
  if (token === "tel-local-suffix" || token === "tel-extension") return plain("0143");
  return /^(?:cc-exp|bday)-/.test(token ?? "") ? plain("12") : [];
}

/** Values for what the field is for, the likeliest first. Empty when that is not known. */
export function familiesFor(facts: FieldFacts, context: Context): Family[] {
  return facts.purpose ? byPurpose(facts, context)[facts.purpose] : byPart(facts, context);
}

const NOT_A_NUMBER = ["abc"];
const NONSENSE: Partial<Record<Purpose, string[]>> = {
  email: ["anna.example.com", "anna@"],
  tel: ["no number"],
  url: ["not an address"],
  "postal-code": ["!!!"],
  bday: ["not a date"],
  "cc-number": ["4242", "4242424242424241"],
  "cc-exp": ["13/99"],
  "cc-csc": ["1"],
  iban: ["DE89", "DE00370400440532013000"],
  money: NOT_A_NUMBER,
  quantity: NOT_A_NUMBER,
};

/** Values that no page should take for this purpose, whatever its country or its business. */
export function nonsenseFor({ purpose }: FieldFacts): string[] {
  return (purpose && NONSENSE[purpose]) ?? [];
}
