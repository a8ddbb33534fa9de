import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind, issueOf } from "../facts/label-faults.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.1"] };

export const manual = {
  title: "Label belongs to no field",
  why: "Text that looks like a label but names nothing is missed by people who move from field to field.",
  when: "A label with text shows, has no `for`, holds no field, is not used through `aria-labelledby`, and has no single unlabelled field beside it.",
  texts: {
    message: "The label {subject} names no field.",
    fix: "If it heads several fields, make it the legend of a fieldset. If it is only text, use a span or a paragraph.",
  },
  fail: [
    "<label>Order total</label>\n<strong>42.00</strong>",
    '<label>Size</label><input type="radio" id="s"><label for="s">S</label><input type="radio" id="m"><label for="m">M</label>',
  ],
  pass: [
    "<span>Order total</span>\n<strong>42.00</strong>",
    '<label hidden>Total</label><label aria-hidden="true">Total</label>',
    '<label id="l">Size</label><div role="radiogroup" aria-labelledby="l"></div>',
    "<label>City</label><input>",
    "<label>Total <output></output></label>",
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  yield* faultsOfKind(page, "orphan").map(issueOf);
}
