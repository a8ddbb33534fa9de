import type { Basis, Issues, Manual, Page } from "../check.ts";
import { strayControls } from "../facts/label-faults.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Label holds a second control",
  why: "A label names one control. The other goes without, and its text is read as part of the name.",
  when: "A label holds a control other than the one it names. Hidden inputs and links do not count, nor does a named button where ARIA names the field. An error if a field is left without a name.",
  texts: {
    message: "The label {subject} also holds {control}, which it does not name.",
    fix: "Move the second control out of the label, and give it a name of its own.",
  },
  fail: [
    '<label>Amount <input> <select aria-label="Currency"></select></label>',
    '<label>Code <input><button type="button">Help</button></label>',
    { html: '<label>Street <button type="button">Help</button><input></label>', severity: "error" },
  ],
  pass: [
    '<label>Amount <input></label> <select aria-label="Currency"></select>',
    '<label><input type="hidden"><input type="checkbox"> I accept the <a href="/terms">terms</a></label>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const label of page.labels) {
    const others = strayControls(page, label);
    const nameless = others.some(
      ({ name, exposed, tag }) => exposed && !name.text && /^(?:input|select|textarea)$/.test(tag),
    );
    if (others[0])
      yield {
        at: label,
        severity: nameless ? "error" : undefined,
        related: others,
        params: { control: shortTag(others[0]) },
      };
  }
}
