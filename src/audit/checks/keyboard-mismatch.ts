import { plainWords } from "../../meaning/words.ts";
import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { fellBackToText, isEditable } from "../facts/controls.ts";
import { isDigitsPattern, isKeypadPattern } from "../facts/patterns.ts";
import { purposeOf } from "../facts/purpose.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "notice", wcag: [] };

export const manual = {
  title: "Phones show the wrong keyboard",
  why: "People must switch keyboards to reach the digits or signs that the field needs.",
  when: 'A field for an email address, a phone number, a web address or digits is plain text without a fitting `inputmode`. "Email or user name" fields pass.',
  texts: {
    message: "{subject} is plain text, so phones do not show the keyboard that suits it.",
    fix: "Use {attribute}.",
  },
  fail: [
    { html: "<label>Email <input></label>", says: 'type="email"' },
    '<label>Phone <input inputmode="email"></label>',
    { html: "<label>Card number <input></label>", says: "numeric" },
    '<input pattern="\\d{6}">',
  ],
  pass: [
    '<label>Email <input type="email"></label>',
    '<label>Phone <input inputmode="tel"></label><label>Email or username <input></label><label>Postcode <input></label>',
    '<label>Användarnamn eller e-mail <input name="username"></label>',
    '<label>PIN <input pattern="[0-9]*"></label><label>Website <input readonly></label>',
  ],
} satisfies Manual;

function keyboardFor(field: Control): string | undefined {
  const purpose = purposeOf(field);
  const pattern = field.attributes.get("pattern");
  if ((!purpose && !pattern) || isKeypadPattern(pattern)) return undefined;
  if (purpose === "email" || purpose === "tel" || purpose === "url") return purpose;
  if (isDigitsPattern(pattern)) return "numeric";
  if (!purpose || /a-z/i.test(pattern ?? "")) return undefined;
  const digitsOnly =
    purpose === "postal-code" && /^(?:zip(?: code)?|plz|postleitzahl|郵便番号)$/.test(plainWords(field.name.text));
  return digitsOnly || /^(?:cc-(?:number|csc)|pin|one-time-code)$/.test(purpose) ? "numeric" : undefined;
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    const keyboard = field.type === "text" && !fellBackToText(field) ? keyboardFor(field) : undefined;
    if (!keyboard || !isEditable(field) || !field.exposed) continue;
    const mode = field.attributes.get("inputmode")?.toLowerCase() ?? "";
    const fits =
      keyboard === "tel" || keyboard === "numeric" ? /^(?:tel|numeric|decimal)$/.test(mode) : mode === keyboard;
    if (fits || mode === "none") continue;
    const name = keyboard === "email" || keyboard === "tel" ? "type" : "inputmode";
    yield {
      at: field,
      params: { attribute: `${name}="${keyboard}"` },
      cause: keyboard,
      fixedMarkup: corrected(field, { inputmode: null, [name]: keyboard }),
    };
  }
}
