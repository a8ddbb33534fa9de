import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isUnderTableHeaders } from "../facts/controls.ts";
import { explainedFields } from "../facts/label-faults.ts";
import { withNewLabel } from "../facts/label-targets.ts";
import { isSplitPart } from "../facts/purpose.ts";
import { formAround, groupAround, inside } from "../facts/structure.ts";

export const basis: Basis = { severity: "notice", wcag: [] };

export const manual = {
  title: "Tooltip is the only label",
  why: "A title shows only under a mouse pointer, never on a touch screen or to someone using a keyboard.",
  when: "`title` is the only source of the name. Fields in a table with headers, and the parts of a labelled split field, pass.",
  texts: {
    message: "The field {subject} is named only by its title attribute.",
    fix: "Add a label that stays visible.",
  },
  fail: ['<input name="city" title="City">'],
  pass: [
    '<label for="city">City</label>\n<input id="city" name="city">',
    '<table><tr><th>Boxes<tr><td><input title="Boxes of tea"></table>',
    '<fieldset><legend>Date</legend><input title="Day"><input title="Month"></fieldset>',
    '<p><label for="a">Phone</label><input id="a" maxlength="3"><input title="Number" maxlength="4"></p>',
  ],
} satisfies Manual;

function isPartOfLabelledField(page: Page, field: Control): boolean {
  const group = groupAround(field);
  // A legend that is the only visible text of a few boxes is their label.
  if (group?.name.text && inside(page.fields, group, 2).length > 1 && inside(page.labels, group, 1).length === 0)
    return true;
  return isSplitPart(page, field) && inside(page.labels, field.parent?.parent ?? field, 1).length > 0;
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "title")) {
    if (field.name.source !== "title" || !field.exposed || field.attributes.get("placeholder")) continue;
    if (explainedFields(page).has(field) || isUnderTableHeaders(page, field) || isPartOfLabelledField(page, field))
      continue;
    yield {
      at: field,
      fixedMarkup: field.native ? withNewLabel(field, field.name.text) : undefined,
      cause: formAround(field),
    };
  }
}
