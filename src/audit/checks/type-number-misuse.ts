import { plainWords } from "../../meaning/words.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { purposeOf } from "../facts/purpose.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Number field for something that is not a quantity",
  why: "It refuses spaces, letters and a plus sign, can lose leading zeros, and changes with the arrow keys or the mouse wheel.",
  when: '`type="number"` on a card number, postal code, phone number, code or account number. Quantities and amounts pass.',
  texts: {
    message: '{subject} has type="number", but its value is not a quantity.',
    fix: 'Use type="text", with inputmode="numeric" if it is all digits. For a phone number use type="tel".',
  },
  fail: [
    '<label>Card number <input type="number"></label>',
    { html: '<label>Teléfono <input type="number"></label>', says: '<input type="tel">' },
    '<input type="number" name="zip">',
    '<label>Code <input type="number"></label>',
  ],
  pass: [
    '<label>Card number <input inputmode="numeric"></label>',
    '<label>Quantity <input type="number"></label><label>Number of phone lines <input type="number"></label><label>Lines of code <input type="number"></label>',
  ],
} satisfies Manual;

const IDENTIFIER = /^(?:cc-(?:number|csc)|postal-code|tel|one-time-code|pin|account-number|iban)$/;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    if (field.type !== "number") continue;
    const purpose = purposeOf(field);
    if (purpose ? !IDENTIFIER.test(purpose) : !/^(?:\w+ )?code$/.test(plainWords(field.name.text))) continue;
    // Many countries have letters in their postcodes.
    const inputmode = purpose === "tel" || purpose === "postal-code" || purpose === "iban" ? null : "numeric";
    yield {
      at: field,
      fixedMarkup: corrected(field, {
        type: purpose === "tel" ? "tel" : "text",
        inputmode,
        min: null,
        max: null,
        step: null,
      }),
    };
  }
}
