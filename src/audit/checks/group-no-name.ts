import type { Basis, Issues, Manual, Page } from "../check.ts";
import { groupAround } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.1", "3.3.2"] };

export const manual = {
  title: "Group has no name",
  why: "A screen reader announces a group, but not what its fields have in common.",
  when: 'A `fieldset` or ARIA group with two or more fields of its own has no legend text and no ARIA name. `role="none"` passes.',
  texts: {
    message: "{subject} groups {count} fields, but has no accessible name.",
    fix: 'Start the fieldset with a legend. If it is only for layout, add role="none".',
    fixWidget: "Point aria-labelledby at its visible text, or add aria-label.",
  },
  fail: [
    "<fieldset>\n  <label>Day <input></label> <label>Month <input></label>\n</fieldset>",
    '<div role="radiogroup"><input type="radio"><input type="radio"></div>',
    "<fieldset><legend> </legend><input><input></fieldset>",
  ],
  pass: [
    "<fieldset>\n  <legend>Birthday</legend>\n  <label>Day <input></label> <label>Month <input></label>\n</fieldset>",
    '<fieldset role="none"><input><input></fieldset><fieldset><input></fieldset><fieldset aria-label="Size"><input><input></fieldset>',
    "<fieldset><fieldset><legend>A</legend><input><input></fieldset></fieldset>",
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const [group, members] of Map.groupBy(page.fields, ({ parent }) => groupAround(parent))) {
    if (!group?.exposed || group.name.text) continue;
    const count = members.filter(({ exposed }) => exposed).length;
    if (count > 1) yield { at: group, fix: group.tag === "fieldset" ? "fix" : "fixWidget", params: { count } };
  }
}
