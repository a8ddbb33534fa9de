import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isEditable } from "../facts/controls.ts";
import { isCredential, purposeOf } from "../facts/purpose.ts";
import { nearest } from "../facts/structure.ts";
import { cancelsEvent } from "../facts/submission.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["3.3.8"] };

export const manual = {
  title: "Pasting is blocked",
  why: "People cannot use a password manager or copy a code, and must type it from memory.",
  when: "An inline handler on a password, code, email or card field, or on an element around it, cancels paste. Handlers that insert the pasted text themselves pass. On a field that nobody signs in with it is a warning, and advice. The probe finds listeners that scripts add.",
  texts: {
    message: "Pasting into {subject} is blocked.",
    fix: "Remove the handler that cancels paste.",
  },
  fail: [
    '<input type="password" onpaste="return false">',
    { html: '<form onpaste="event.preventDefault()"><input type="email"></form>', severity: "warning", wcag: [] },
    { html: '<form><input type="email" onpaste="return false"><input type="password"></form>', wcag: ["3.3.8"] },
    '<label>Code <input onpaste="return !1"></label>',
  ],
  pass: [
    '<input type="password">',
    `<input type="password" onpaste="event.preventDefault(); this.value = event.clipboardData.getData('text').trim()">`,
    '<label>Essay <input onpaste="return false"></label><input type="password" onpaste="track()">',
    '<input type="password" onpaste="insertPasted(event); return false">',
  ],
} satisfies Manual;

const PASTED_OFTEN = /^(?:password|pin|one-time-code|email|cc-)/;
const INSERTS = /clipboard|getData|insertText|setRangeText|\.value\s*=|\w\([^()]*\bevent\b[^()]*\)/;

const blockerOf = nearest(({ attributes }) => {
  const handler = attributes.get("onpaste")?.slice(0, 1000);
  return cancelsEvent(handler) && !INSERTS.test(handler ?? "");
});

export function* run(page: Page): Issues<typeof manual> {
  if (having(page.marked, "onpaste").length === 0) return;
  for (const field of page.fields) {
    const purpose = purposeOf(field);
    const pastedOften = purpose
      ? PASTED_OFTEN.test(purpose) || field.type === "password"
      : /\bcode\b/i.test(field.name.text);
    const blocker = pastedOften ? blockerOf(field) : undefined;
    if (!blocker || !isEditable(field)) continue;
    yield {
      at: field,
      related: blocker === field ? [] : [blocker],
      cause: blocker,
      ...(purpose && !isCredential(field) && field.type !== "password" && { severity: "warning", wcag: [] }),
      fixedMarkup: corrected(blocker, { onpaste: null }),
    };
  }
}
