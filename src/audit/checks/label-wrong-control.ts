import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1", "2.4.6"] };

export const manual = {
  title: "Label names a different field from the one beside it",
  why: "People hear the wrong name, and a click on the label takes them to the wrong field.",
  when: "A label wraps, precedes or shares a container with one field while `for` names another, and the first has no label or the two are swapped. Error summaries and the hidden twins of custom widgets are left alone.",
  texts: {
    message: "The label {subject} stands with {field}, but points to {target}.",
    fix: 'Use for="{id}" on the label and id="{id}" on the field.',
  },
  fail: [
    {
      html: '<label for="from">From</label> <input id="from">\n<label for="from">To</label> <input id="to">',
      says: 'for="to"',
    },
    '<p><label for="b">A</label><input id="a"></p><p><label for="a">B</label><input id="b"></p>',
    '<label for="b">A</label><input id="a"><label for="a">B</label><input id="b">',
    '<label for="b">A <input id="a"></label><label for="b">B</label><input id="b">',
    '<p><input type="checkbox" id="a"><label for="a">A</label></p><p><input type="checkbox" id="b"><label for="a">B</label></p>',
    '<input type="radio" id="a"><label for="a">A</label><input type="radio" id="b"><label for="a">B</label>',
  ],
  pass: [
    '<label for="from">From</label> <input id="from">\n<label for="to">To</label> <input id="to">',
    '<input id="a"><label for="a">A</label><input id="b">',
    '<label for="a">A</label><label for="b">B</label><input id="a"><input id="b">',
    '<p><label for="t">Phone</label><select></select><input id="t"></p>',
    '<p><b><input type="radio" id="r"></b><b><label for="r">Other</label><input></b></p>',
    '<div><p><label for="t">Phone</label></p><p><select></select><input id="t"></p></div>',
    '<div role="alert"><label for="b">Enter B</label></div><input id="a"><label for="b">B</label><input id="b">',
    '<p><label for="s">Country</label><input></p><select id="s" hidden></select>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const { label, field } of faultsOfKind(page, "wrong-control")) {
    if (!field || !label.control) continue;
    const { id, fixedMarkup } = pairing(label, field);
    const params = { id, field: shortTag(field), target: shortTag(label.control) };
    yield { at: label, related: [field, label.control], params, fixedMarkup };
  }
}
