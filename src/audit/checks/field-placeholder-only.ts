import type { Basis, Issues, Manual, Page } from "../check.ts";
import { explainedFields } from "../facts/label-faults.ts";
import { withNewLabel } from "../facts/label-targets.ts";
import { isSearchBox } from "../facts/purpose.ts";
import { formAround } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["3.3.2"] };

export const manual = {
  title: "Placeholder is the only label",
  why: "It vanishes at the first keystroke, so people cannot check what the field asked for.",
  when: "The placeholder is the only source of the name. Only a notice for a search box.",
  texts: {
    message: "The field {subject} is named only by its placeholder.",
    fix: "Add a label that stays visible, and keep the placeholder for an example.",
  },
  fail: [
    '<input name="city" placeholder="City">',
    { html: '<form><input type="search" placeholder="Search"><button>Go</button></form>', severity: "notice" },
  ],
  pass: [
    '<label for="city">City</label>\n<input id="city" name="city">',
    '<input placeholder="City" aria-label="City">',
    '<input placeholder="City" hidden>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    if (field.name.source !== "placeholder" || !field.exposed || explainedFields(page).has(field)) continue;
    const fixedMarkup = field.native ? withNewLabel(field, field.name.text) : undefined;
    yield {
      at: field,
      severity: isSearchBox(field) ? "notice" : undefined,
      fixedMarkup,
      cause: formAround(field),
    };
  }
}
