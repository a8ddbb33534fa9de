import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isTextInput } from "../facts/controls.ts";
import { escapedForm } from "../facts/pattern-syntax.ts";
import { compiles } from "../facts/patterns.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Pattern does not compile",
  why: "The browser drops it without a word, and the field accepts anything.",
  when: "`pattern`, on a type that uses it, does not compile with the `v` flag as browsers now require.",
  texts: {
    message: "The pattern of {subject} does not compile, so browsers ignore it: {pattern}",
    fix: "Correct the regular expression. It must be valid with the v flag.",
    fixEscape: "Use the escapes that the v flag requires: {escaped}",
  },
  fail: [
    { html: '<input pattern="[a-z0-9_-]+">', says: "[a-z0-9_\\-]+" },
    { html: '<input type="tel" pattern="[0-9()+ ]{7,}">', says: "[0-9\\(\\)+ ]{7,}" },
    { html: '<input pattern="[\\w-.]+\\@x">', says: "[\\w\\-.]+@x" },
    '<input pattern="(a">',
  ],
  pass: ['<input pattern="[a-z0-9_\\-]+">', '<input type="number" pattern="[a-">'],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "pattern")) {
    const pattern = field.attributes.get("pattern");
    if (pattern === undefined || !isTextInput(field) || compiles(pattern)) continue;
    const escaped = escapedForm(pattern);
    const issue = { at: field, cause: pattern, params: { pattern, escaped: escaped ?? "" } };
    yield escaped ? { ...issue, fix: "fixEscape", fixedMarkup: corrected(field, { pattern: escaped }) } : issue;
  }
}
