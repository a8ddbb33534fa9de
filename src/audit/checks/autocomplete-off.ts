import type { Basis, Issues, Manual, Page } from "../check.ts";
import { personalFields, tokenFor, tokensOf } from "../facts/autofill.ts";
import { isCredential } from "../facts/purpose.ts";
import { formAround } from "../facts/structure.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "notice", wcag: ["1.3.5", "3.3.8"] };

export const manual = {
  title: "Autofill is turned off for a personal field",
  why: "People must type from memory what their browser or password manager could have filled in.",
  when: '`autocomplete="off"`, on the field or its form, covers personal data or a password. One-time codes, search boxes and comboboxes pass. 3.3.8 applies only to what people sign in with.',
  texts: {
    message: '{subject} asks for a personal detail, but has autocomplete="off".',
    inherited: '{subject} asks for a personal detail, but its form has autocomplete="off".',
    fix: 'Use autocomplete="{token}" on the field.',
  },
  fail: [
    { html: '<label>Email <input type="email" autocomplete="off"></label>', wcag: ["1.3.5"] },
    { html: '<form autocomplete="off"><input type="password"></form>', says: "its form", wcag: ["1.3.5", "3.3.8"] },
  ],
  pass: [
    '<label>Email <input type="email" autocomplete="email"></label>',
    '<form autocomplete="off"><label>Verification code <input></label><input type="search"><label>Address <input role="combobox"></label><input type="email" autocomplete="email"></form>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of personalFields(page)) {
    const own = tokensOf(field);
    const token = tokenFor(field);
    const suggests =
      field.role === "combobox" || field.attributes.has("list") || field.attributes.has("aria-autocomplete");
    if (!token || suggests || (own || (field.form && tokensOf(field.form))) !== "off") continue;
    const fixedMarkup = corrected(field, { autocomplete: token });
    yield {
      at: field,
      message: own ? "message" : "inherited",
      params: { token },
      wcag: isCredential(field) ? undefined : ["1.3.5"],
      cause: formAround(field) ?? page.root,
      fixedMarkup,
    };
  }
}
