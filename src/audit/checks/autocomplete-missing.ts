import type { Basis, Issues, Manual, Page } from "../check.ts";
import { personalFields, tokenFor, tokensOf } from "../facts/autofill.ts";
import { formAround } from "../facts/structure.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "notice", wcag: ["1.3.5"] };

export const manual = {
  title: "Personal field has no autocomplete value",
  why: "Autofill spares people typing and remembering, which matters most to those with motor or memory impairments.",
  when: "A field for the person's own name, birth date, contact, address, card or password has no `autocomplete`, or a blank one. Search boxes, other people's details and the records that staff keep pass.",
  texts: {
    message: "{subject} asks for a personal detail, but has no autocomplete value.",
    fix: 'Add autocomplete="{token}".',
  },
  fail: [
    { html: "<label>Last name <input></label>", says: "family-name" },
    { html: '<label>Code postal <input autocomplete=""></label>', says: "postal-code" },
    { html: '<label>New password <input type="password"></label>', says: "new-password" },
    { html: '<label>Pick a password <input type="password"></label>', says: "new-password" },
    { html: "<label>Fecha de nacimiento <input></label>", says: '"bday"' },
    { html: '<input autocomplete="address-line1"><label>Building and room <input></label>', says: "address-line2" },
    { html: "<label>Apt or suite <input></label>", says: "address-line2" },
    { html: '<input autocomplete="cc-number"><label>Good thru <input></label>', says: '"cc-exp"' },
    { html: '<input autocomplete="cc-number"><label>Name <input></label>', says: '"cc-name"' },
    { html: '<form><label>Brukernavn <input></label><input type="password"></form>', says: '"username"' },
    { html: '<input autocomplete="email"><label>Once again <input></label>', says: '"email"' },
    { html: "<label>電話番号 <input></label>", says: '"tel"' },
  ],
  pass: [
    '<label>Last name <input autocomplete="family-name"></label>',
    `<label>Search by last name <input></label><label>Friend's email <input></label><label>Product name <input name="name"></label>`,
    "<label>Claimant's surname <input></label>",
    "<fieldset><legend>Emergency contact</legend><label>Phone <input></label></fieldset>",
    '<form autocomplete="off"><label>Email <input></label></form>',
    '<label>Code <input></label><label>Active <input type="checkbox"></label><label>Street <input></label>',
    "<label>Valid until <input></label>",
    "<label>Name <input></label><label>Colour <input></label>",
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of personalFields(page)) {
    const token = tokenFor(field);
    if (!token || tokensOf(field) || (field.form && tokensOf(field.form) === "off")) continue;
    yield {
      at: field,
      params: { token },
      cause: formAround(field) ?? page.root,
      fixedMarkup: corrected(field, { autocomplete: token }),
    };
  }
}
