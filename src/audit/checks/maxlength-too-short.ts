import type { Purpose } from "../../meaning/purpose/purposes.ts";
import type { Control } from "../../model/snapshot.ts";
import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { lengthLimit } from "../facts/constraints.ts";
import { isEditable, wordsOf } from "../facts/controls.ts";
import { isDigitsPattern } from "../facts/patterns.ts";
import { isSplitPart, purposeOf } from "../facts/purpose.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Length limit cuts off real values",
  why: "The browser drops the rest of what is typed or pasted, often without the person noticing.",
  when: "`maxlength` is under 64 for a password or an email address, under 16 for a card number, or under 5 for a US ZIP code. Split fields and PINs pass. Only a notice from 32 for a password and from 50 for an email address.",
  texts: {
    message: "{subject} stops at {limit} characters, but should allow {needed} or more.",
    fix: "Raise maxlength to {roomy}, or remove it.",
  },
  fail: [
    '<label>Password <input type="password" maxlength="16"></label>',
    '<input type="email" maxlength="40">',
    { html: '<input type="password" maxlength="40">', severity: "notice" },
    '<label>Card number <input maxlength="15"></label>',
    '<label>ZIP code <input maxlength="4"></label>',
  ],
  pass: [
    '<label>Password <input type="password" maxlength="128"></label>',
    '<label>PIN <input type="password" maxlength="8"></label><p><input type="password" inputmode="numeric" maxlength="8">',
    '<label>Card number <input name="card1" maxlength="4"></label><input name="card2" maxlength="4">',
    '<label>Postcode <input name="zip" maxlength="4"></label>',
    '<label>ZIP+4 <input maxlength="4"></label>',
  ],
} satisfies Manual;

const LENGTHS = new Map<Purpose | undefined, { needed: number; roomy: number; seldomHit?: number }>([
  ["password", { needed: 64, roomy: 128, seldomHit: 32 }],
  ["email", { needed: 64, roomy: 254, seldomHit: 50 }],
  ["cc-number", { needed: 16, roomy: 23 }],
  ["postal-code", { needed: 5, roomy: 10 }],
]);

function isShortByNature(field: Control, limit: number): boolean {
  const { name, attributes } = field;
  if (purposeOf(field) === "postal-code") return !/\bzip/i.test(name.text) || /4|ext|post/i.test(name.text);
  if (purposeOf(field) !== "password") return /\blast\b/i.test(name.text);
  // A masked field that is no password: a PIN, a tax number, the answer to a question.
  const digits = attributes.get("inputmode") === "numeric" || isDigitsPattern(attributes.get("pattern"));
  return digits || limit <= 4 || /\b(?:answer|code|tin)\b/.test(wordsOf(field));
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "maxlength")) {
    const lengths = LENGTHS.get(purposeOf(field));
    const limit = lengths && lengthLimit(field, "maxlength");
    if (!lengths || !limit || limit >= lengths.needed || !isEditable(field)) continue;
    if (isShortByNature(field, limit) || isSplitPart(page, field)) continue;
    const fixedMarkup = corrected(field, { maxlength: String(lengths.roomy) });
    const { needed, roomy, seldomHit = needed } = lengths;
    yield {
      at: field,
      params: { limit, needed, roomy },
      fixedMarkup,
      cause: purposeOf(field),
      ...(limit >= seldomHit && ADVICE),
    };
  }
}
