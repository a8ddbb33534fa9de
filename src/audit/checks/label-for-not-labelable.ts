import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind, issueOf } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1"] };

export const manual = {
  title: "Label points to something that is not a field",
  why: "Browsers tie labels only to form controls, so this one names nothing.",
  when: "`for` resolves to an element that cannot have a label, such as a `div`, a `fieldset` or a hidden input. Form-associated custom elements can. Only a notice if the label is hidden or is used through `aria-labelledby`.",
  texts: {
    message: "The label {subject} points to {target}, which cannot have a label.",
    fix: "Point for at the field itself. To name a group or a custom widget, use a legend or aria-labelledby.",
  },
  fail: [
    { html: '<label for="city">City</label>\n<div id="city"><input id="city-input"></div>', says: 'for="city-input"' },
    '<label for="h">Token</label><input type="hidden" id="h">',
    { html: '<label for="w">Notes</label><div id="w" role="textbox"></div>', says: 'aria-labelledby="w-label"' },
    {
      html: '<label for="w" id="l">Notes</label><div id="w" role="textbox" aria-labelledby="l"></div>',
      severity: "notice",
    },
  ],
  pass: [
    '<label for="city">City</label>\n<div><input id="city"></div>',
    '<label for="o">Total</label><output id="o"></output>',
    '<label for="c">City</label><div id="c"></div><input id="c">',
    '<script>customElements.define("x-field", class extends HTMLElement { static formAssociated = true })</script><label for="x">X</label><x-field id="x"></x-field>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const fault of faultsOfKind(page, "not-labelable")) {
    const { label, field } = fault;
    const [target = label] = label.tree.get(label.attributes.get("for") ?? "") ?? [];
    const fixedMarkup = field?.tree === label.tree ? pairing(label, field).fixedMarkup : undefined;
    yield { ...issueOf(fault), params: { target: shortTag(target) }, fixedMarkup };
  }
}
