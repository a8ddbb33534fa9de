import type { Basis, Issues, Manual, Page } from "../check.ts";
import { setOf } from "../facts/controls.ts";
import { faultsOfKind, issueOf } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1"] };

export const manual = {
  title: "Label points to a name instead of an id",
  why: "A label finds its field only by id, so screen readers do not announce it and a click on it does nothing.",
  when: "`for` equals no id, but does equal the `name` of a field in the same tree. Only a notice if the label is hidden or still names a field through `aria-labelledby`.",
  texts: {
    message: 'The label {subject} has for="{target}", which is the name of a field, not its id.',
    fix: 'Add id="{id}" to the field.',
    fixFor: 'Use for="{id}" on the label, or give the field id="{target}".',
    fixGroup: "Put the group in a fieldset and make this text its legend. Each option needs a label of its own.",
  },
  fail: [
    { html: '<label for="city">City</label>\n<input name="city">', says: 'id="city"' },
    { html: '<label for="city">City</label><input name="city" id="f2">', says: 'for="f2"' },
    {
      html: '<label for="s">Size</label><label><input type="radio" name="s">S</label><label><input type="radio" name="s">M</label>',
      says: "legend",
    },
  ],
  pass: [
    '<label for="city">City</label>\n<input id="city" name="city">',
    '<label for="town">City</label><input name="city">',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const fault of faultsOfKind(page, "matches-name")) {
    const { label, field } = fault;
    const target = label.attributes.get("for") ?? "";
    const issue = { ...issueOf(fault), params: { target, id: target } };
    if (!field || setOf(page, field).length > 1) yield { ...issue, fix: "fixGroup" };
    else if (!field.attributes.get("id")) yield { ...issue, fixedMarkup: corrected(field, { id: target }) };
    else {
      const { id, fixedMarkup } = pairing(label, field);
      yield { ...issue, fix: "fixFor", params: { target, id }, fixedMarkup };
    }
  }
}
