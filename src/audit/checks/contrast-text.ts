import type { Control, Label } from "../../model/snapshot.ts";
import { UNDECIDED } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { contrastIssue } from "../facts/contrast.ts";
import { shownErrors } from "../facts/shown-errors.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.4.3"] };

export const manual = {
  title: "Label or error is too faint",
  why: "People with low vision, and anyone in sunlight, cannot read it.",
  when: "The words of a label, a legend or an error have a contrast below 4.5:1, or 3:1 if they are large. Labels of disabled fields pass. Over a picture, a gradient or a see-through layer the check cannot tell. Each pair of colours is reported once.",
  texts: {
    message: "The text of {subject} is {colour} on {backdrop}: a contrast of {ratio}:1, where {needed}:1 is needed.",
    fix: "Choose a darker or lighter colour for the text, or for its background.",
    unknown: "Some labels or errors lie on a picture or a see-through layer. Measure their contrast by hand.",
  },
  fail: [
    { html: '<label style="color: #999">City <input></label>', says: "2.84:1" },
    {
      html: '<div style="background: #222"><label><b style="color: #0008">City</b> <input></label></div>',
      says: "#222222",
    },
    { html: '<input aria-invalid="true"><p class="error" style="color: red">Enter your city</p>', says: "3.99:1" },
    '<label style="color: oklch(75% 0 0)">City <input></label>',
  ],
  pass: [
    '<label style="color: #767676">City <input></label>',
    '<label style="color: #888; font-size: 24px">City <input></label>',
    '<label style="color: #bbb">City <input disabled></label>',
    '<label style="color: #bbb"><b style="color: #000">City</b> <input></label>',
    {
      html: '<p style="background: linear-gradient(#000, #111)"><label style="color: #ddd">City <input></label></p>',
      undecided: true,
    },
    {
      html: '<p style="position: absolute; inset: 0; background: #000"></p><label style="position: absolute; color: #ddd">City <input></label>',
      undecided: true,
    },
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  const labels = page.labels.filter(({ control }) => control);
  const legends = page.nodes.filter(({ tag, parent }) => tag === "legend" && !parent?.attributes.has("disabled"));
  for (const at of new Set([...labels, ...legends, ...[...shownErrors(page).values()].flat()])) {
    const contrast = at.textContrast;
    const isEnough = contrast !== "unknown" && (!contrast || contrast.ratio >= contrast.needed);
    if (isEnough || !at.exposed || !at.shownText) continue;
    if (((at as Partial<Label>).control as Control | undefined)?.usable === false) continue;
    yield contrast === "unknown" ? { at, ...UNDECIDED } : { at, ...(contrast && contrastIssue(contrast)) };
  }
}
