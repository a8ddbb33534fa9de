/** What a field is for. Where HTML has an autofill token for it, the purpose has that name. */
export type Purpose =
  | "name"
  | "given-name"
  | "additional-name"
  | "family-name"
  | "phonetic-name"
  | "organization"
  | "username"
  | "email"
  | "email-or-username"
  | "tel"
  | "url"
  | "street-address"
  | "city"
  | "region"
  | "postal-code"
  | "country"
  | "bday"
  | "password"
  | "pin"
  | "one-time-code"
  | "cc-name"
  | "cc-number"
  | "cc-exp"
  | "cc-csc"
  | "iban"
  | "account-number"
  | "money"
  | "measure"
  | "quantity"
  | "search";

const TOKENS: [RegExp, Purpose | undefined][] = [
  [/^(?:street-address|address-line[123])$/, "street-address"],
  [/^address-level1$/, "region"],
  [/^address-level2$/, "city"],
  [/^country(?:-name)?$/, "country"],
  [/^tel(?:-national|-local)?$/, "tel"],
  [/^(?:new|current)-password$/, "password"],
  [/^cc-(?:given-|family-)?name$/, "cc-name"],
  [/^transaction-amount$/, "money"],
];
const SAME_NAME =
  /^(?:(?:given-|additional-|family-|user)?name|organization|email|url|postal-code|bday|one-time-code|cc-(?:number|exp|csc))$/;
const PART = /^(?:tel-(?:country|area|local|extension)|bday-|cc-exp-)/;

/** The field name in an `autocomplete` attribute: its last word, but for `webauthn`. */
export function autofillToken(autocomplete: string | undefined): string {
  if (!autocomplete) return "";
  const tokens = autocomplete.trim().toLowerCase().split(/\s+/);
  return tokens.findLast((token) => token !== "webauthn") ?? "";
}

export function purposeOfToken(token: string): Purpose | undefined {
  return SAME_NAME.test(token) ? (token as Purpose) : TOKENS.find(([pattern]) => pattern.test(token))?.[1];
}

/** A dialling code or a birth month: a piece of a value, which the rules for the whole do not fit. */
export function isPartToken(token: string): boolean {
  return PART.test(token) && token !== "tel-local";
}

/** The purposes whose values are neither sent nor repeated. */
export const SECRET_PURPOSE = /^(?:password|pin|one-time-code|cc-(?:number|csc|exp))$/;
