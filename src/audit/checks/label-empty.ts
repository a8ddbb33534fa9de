import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind } from "../facts/label-faults.ts";
import { shortTag } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["2.4.6", "3.3.2", "4.1.2"] };

export const manual = {
  title: "Label has no text",
  why: "An empty label tells nobody what to enter.",
  when: "A field's label yields no text. Image `alt` and ARIA names count as text. If the field is named another way it is only a notice, and passes where the label wraps the field or draws a styled checkbox or radio.",
  texts: {
    message: "The label of {field} has no text.",
    fix: "Put text in the label, or alt text on its image. The text may be hidden visually, but not with display: none.",
  },
  fail: [
    '<label for="q"><img src="lens.svg"></label>\n<input id="q">',
    '<label><input type="checkbox"> </label>',
    { html: '<label for="a"></label><input id="a" aria-label="City">', severity: "notice" },
  ],
  pass: [
    '<label for="q"><img src="lens.svg" alt="Search"></label>\n<input id="q">',
    '<label for="q"><span role="img" aria-label="Search"></span></label><input id="q">',
    '<input type="checkbox" id="t" aria-label="Dark mode"><label for="t"></label>',
    '<label for="a"><b id="n" aria-hidden="true">City</b></label><input id="a" aria-labelledby="n">',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const { label, harmless } of faultsOfKind(page, "empty"))
    if (label.control)
      yield {
        at: label,
        ...(harmless && ADVICE),
        related: [label.control],
        params: { field: shortTag(label.control) },
      };
}
