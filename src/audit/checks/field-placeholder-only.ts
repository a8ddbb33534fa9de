import type { Control, PageNode } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { isSearchBox } from "../facts/controls.ts";
import { explainedFields } from "../facts/label-faults.ts";
import { withNewLabel } from "../facts/label-targets.ts";
import { formAround, inside } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["3.3.2"] };

export const manual = {
  title: "Placeholder is the only label",
  why: "It vanishes at the first keystroke, so people cannot check what the field asked for.",
  when: "The placeholder is the only source of the name. Only a notice for a lone search box beside its button.",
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

function isLoneSearchBox(page: Page, field: Control): boolean {
  const holdsJustBoth = (around: PageNode | undefined): boolean =>
    around !== undefined && inside(page.fields, around, 2).length === 1 && inside(page.buttons, around, 1).length > 0;
  return isSearchBox(field) && [formAround(field), field.parent, field.parent?.parent].some(holdsJustBoth);
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    if (field.name.source !== "placeholder" || !field.exposed || explainedFields(page).has(field)) continue;
    const fixedMarkup = field.native ? withNewLabel(field, field.name.text) : undefined;
    yield {
      at: field,
      severity: isLoneSearchBox(page, field) ? "notice" : undefined,
      fixedMarkup,
      cause: formAround(field),
    };
  }
}
