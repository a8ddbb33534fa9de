import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind, issueOf } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1", "3.3.2"] };

export const manual = {
  title: "Label is not tied to the field beside it",
  why: "It looks like a label, but screen readers do not announce it with the field and a click on it does nothing.",
  when: "A label with no `for` and no field inside stands beside exactly one field that has no label. Labels used through `aria-labelledby` pass. Only a notice if `aria-label` names the field.",
  texts: {
    message: "The label {subject} is not tied to {field}, which has no label.",
    fix: 'Use for="{id}" on the label and id="{id}" on the field.',
    fixWidget: 'Use id="{id}" on the label and aria-labelledby="{id}" on the field.',
  },
  fail: [
    { html: '<label>City</label>\n<input name="city">', says: 'for="city"' },
    '<table><tr><td><label>City</label></td><td><input id="c" placeholder="Rome"></td></tr></table>',
    '<input type="checkbox"> <label>I agree</label>',
    { html: '<label>Notes <div role="textbox"></div></label>', says: "aria-labelledby" },
    { html: '<label>City</label><input aria-label="City">', severity: "notice" },
  ],
  pass: [
    '<label for="city">City</label>\n<input id="city" name="city">',
    '<label id="l">City</label><input aria-labelledby="l">',
    "<label>Date</label><select></select><select></select>",
    "<label>City <input></label>",
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const fault of faultsOfKind(page, "unassociated")) {
    const { label, field } = fault;
    if (!field) continue;
    const { id, fixedMarkup } = pairing(label, field);
    yield {
      ...issueOf(fault),
      fix: field.native ? "fix" : "fixWidget",
      params: { id, field: shortTag(field) },
      fixedMarkup,
    };
  }
}
