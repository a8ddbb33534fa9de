import { purposeOfLabel } from "../../meaning/purpose/classify.ts";
import { autofillToken, purposeOfToken } from "../../meaning/purpose/purposes.ts";
import { plainWords } from "../../meaning/words.ts";
import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isValidAutofill, passwordTokenIn, takesAutofill, tokenFor, tokensOf } from "../facts/autofill.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.5"] };

export const manual = {
  title: "Autocomplete value does not fit the field",
  why: "The browser fills in the wrong detail, or nothing.",
  when: "A valid token does not suit the input type, or plainly disagrees with the label. Any token but `street-address` suits a text input.",
  texts: {
    message: '{subject} has autocomplete="{token}", but its label asks for something else.',
    wrongType: '{subject} has autocomplete="{token}", which does not suit type="{type}".',
    fix: 'Use autocomplete="{suggestion}".',
    fixType: "Change the type or the autocomplete value, so that they agree.",
  },
  fail: [
    { html: '<label>Surname <input autocomplete="given-name"></label>', says: "family-name" },
    { html: '<input autocomplete="street-address">', says: "address-line1" },
    '<input type="number" autocomplete="email">',
    '<label>New password <input type="password" autocomplete="current-password"></label>',
  ],
  pass: [
    '<label>Surname <input autocomplete="family-name"></label>',
    '<textarea autocomplete="street-address"></textarea><input type="tel" autocomplete="cc-number"><input autocomplete="bday">',
    '<label>Email <input type="email" autocomplete="username"></label><label>Nom <input autocomplete="family-name"></label>',
    '<label>Town or postcode <input autocomplete="address-level2"></label>',
  ],
} satisfies Manual;

const DIGITS = "tel.*|postal-code|one-time-code|cc-(?:number|csc|exp.*)|bday-.*|transaction-amount";
const SUITED = new Map([
  ["email", /^(?:email|username)$/],
  ["password", /^(?:.*-password|one-time-code|cc-(?:number|csc))$/],
  ["url", /^(?:url|photo|impp)$/],
  ["tel", new RegExp(`^(?:${DIGITS}|bday|username)$`)],
  ["number", new RegExp(`^(?:${DIGITS})$`)],
  ["date", /^bday$/],
  ["month", /^cc-exp$/],
]);
// Purposes that nobody would take for one another.
const DISTINCT =
  /^(?:(?:given|family)-name|email|tel|street-address|city|postal-code|country|organization|bday|cc-(?:number|csc))$/;

function suitsType({ tag, type }: Control, token: string): boolean {
  if (tag !== "input") return true;
  return type === "text" || type === "search" ? token !== "street-address" : SUITED.get(type)?.test(token) === true;
}

/** The token that the label asks for, where it is plainly another one. */
function tokenOfLabel(field: Control, token: string): string | undefined {
  const { text } = field.name;
  if (token.endsWith("-password"))
    return field.type === "password" && /\b(?:new|current|old)\b/i.test(text)
      ? passwordTokenIn(plainWords(text))
      : undefined;
  const [asked, declared] = [purposeOfLabel(text), purposeOfToken(token)];
  if (!asked || asked === declared || /[/,&]|\b(?:or|and|oder|und|ou|et|o|y)\b/i.test(text)) return undefined;
  return DISTINCT.test(asked) && (declared === "name" || DISTINCT.test(declared ?? ""))
    ? tokenFor(field, asked)
    : undefined;
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "autocomplete")) {
    const tokens = tokensOf(field);
    if (!tokens || !isValidAutofill(tokens)) continue;
    const token = autofillToken(tokens);
    const suits = suitsType(field, token);
    const oneLine = token === "street-address" && field.type === "text" ? "address-line1" : undefined;
    const suggestion = suits ? tokenOfLabel(field, token) : oneLine;
    if ((suits && (!suggestion || suggestion === token)) || !takesAutofill(field)) continue;
    yield {
      at: field,
      message: suits ? "message" : "wrongType",
      fix: suggestion ? "fix" : "fixType",
      params: { token, type: field.type, suggestion: suggestion ?? "" },
      fixedMarkup: suggestion && corrected(field, { autocomplete: tokens.replace(token, suggestion) }),
    };
  }
}
