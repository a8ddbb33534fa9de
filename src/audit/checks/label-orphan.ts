import { plainWords } from "../../meaning/words.ts";
import type { Label } from "../../model/snapshot.ts";
import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { isToggle } from "../facts/controls.ts";
import { fieldAfter, needsName, ungroupedOptions, unnamedGroups } from "../facts/groups.ts";
import { faultsOfKind } from "../facts/label-faults.ts";
import { groupAround } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.1"] };

export const manual = {
  title: "Label belongs to no field",
  why: "Text that looks like a label but names nothing is missed by people who move from field to field.",
  when: "A label with text shows, has no `for`, holds no field, is not used through `aria-labelledby`, and has no single unlabelled field beside it. Only a notice unless it heads options or unlabelled fields. Column headings pass, and so does the heading of options that a group check reports.",
  texts: {
    message: "The label {subject} names no field.",
    fix: "If it heads several fields, make it the legend of a fieldset. If it is only text, use a span or a paragraph.",
  },
  fail: [
    { html: "<label>Order total</label>\n<strong>42.00</strong>", severity: "notice" },
    '<label>Size</label><input type="radio" id="s"><label for="s">S</label><input type="radio" id="m"><label for="m">M</label>',
  ],
  pass: [
    "<span>Order total</span>\n<strong>42.00</strong>",
    '<label hidden>Total</label><label aria-hidden="true">Total</label>',
    '<label id="l">Size</label><div role="radiogroup" aria-labelledby="l"></div>',
    "<label>City</label><input>",
    '<table><tr><th><input type="checkbox"><th><label>Item</label><th><label>Price</label></table>',
    '<label>Size</label><div role="radiogroup"><label><input type="radio">S</label><label><input type="radio">M</label></div>',
    "<label>Total <output></output></label>",
  ],
} satisfies Manual;

/** Whether the fields after it need its words: they are options, or have no labels. */
function headsFields(page: Page, label: Label): boolean {
  const field = plainWords(label.text) ? fieldAfter(page, label) : undefined;
  return field?.exposed === true && (isToggle(field) || field.labels.length === 0) && !groupAround(field)?.name.text;
}

export function* run(page: Page): Issues<typeof manual> {
  const orphans = faultsOfKind(page, "orphan");
  if (orphans.length === 0) return;
  const unnamed = [...unnamedGroups(page).values()].filter((lack) => needsName(page, lack));
  const reportedWithGroup = new Set([...ungroupedOptions(page), ...unnamed].map(({ heading }) => heading));
  for (const { label } of orphans)
    if (!reportedWithGroup.has(label)) yield { at: label, ...(!headsFields(page, label) && ADVICE) };
}
