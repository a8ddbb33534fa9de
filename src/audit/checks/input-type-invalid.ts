import { likelySpelling } from "../../meaning/spelling.ts";
import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { fellBackToText } from "../facts/controls.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Input type does not exist",
  why: "The browser falls back to plain text, without the checks, picker or keyboard that were meant.",
  when: "`type` is not a keyword that HTML knows. A missing or empty `type` passes. Only a notice where plain text seems to be meant.",
  texts: {
    message: '{subject} has type="{type}", which browsers treat as plain text.',
    fix: 'Use type="{suggestion}".',
  },
  fail: [
    { html: '<input type="phone">', says: 'type="tel"' },
    { html: '<input type="e-mail">', says: 'type="email"' },
    { html: '<input type="datetime">', says: "datetime-local" },
    { html: '<input type="string">', severity: "notice" },
  ],
  pass: ['<input type="tel">', '<input><input type="EMAIL">'],
} satisfies Manual;

const TYPES =
  "text search tel url email password date month week time datetime-local number range color checkbox radio file hidden submit image reset button".split(
    " ",
  );
const MEANT: [RegExp, string][] = [
  [/phone|mobile/, "tel"],
  [/mail/, "email"],
  [/^date.?time/, "datetime-local"],
  [/^(?:num|int|decimal|float)/, "number"],
  [/^(?:pass|pwd)/, "password"],
  [/^(?:web|link)/, "url"],
];

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields.filter(fellBackToText)) {
    const type = field.attributes.get("type") ?? "";
    const lower = type.toLowerCase();
    // A real type that this browser lacks is not the page's fault.
    if (TYPES.includes(lower)) continue;
    const suggestion = MEANT.find(([word]) => word.test(lower))?.[1] ?? likelySpelling(lower, TYPES) ?? "text";
    // Plain text is what `type="input"` was meant to be.
    yield {
      at: field,
      ...(suggestion === "text" && ADVICE),
      params: { type, suggestion },
      cause: type,
      fixedMarkup: corrected(field, { type: suggestion }),
    };
  }
}
