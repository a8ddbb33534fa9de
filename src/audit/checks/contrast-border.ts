import { UNDECIDED } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { contrastIssue } from "../facts/contrast.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.4.11"] };

export const manual = {
  title: "Field's border is too faint",
  why: "People with low vision cannot see that there is a field, or where to click.",
  when: "Neither the border nor the fill of a text field has a contrast of 3:1 with what is around it. Only a notice where a placeholder shows the field. A field that is drawn by a wrapper is not judged. Each pair of colours is reported once.",
  texts: {
    message: "The edge of {subject} is {colour} on {backdrop}: a contrast of {ratio}:1, where {needed}:1 is needed.",
    fix: "Give at least one side a clearer border. On white, #949494 is the lightest grey that is enough.",
    unknown:
      "Some fields lie on a picture or a see-through layer, or have a ring around them. Measure the contrast of their edges by hand.",
  },
  fail: [
    { html: '<input style="border: 1px solid #ccc">', says: "1.6:1" },
    { html: '<input placeholder="AB12" style="border: 1px solid #ccc">', severity: "notice" },
  ],
  pass: [
    '<input style="border: 1px solid #949494">',
    "<input>",
    '<input style="border: 1px solid #eee; border-bottom-color: #555">',
    '<p style="background: #333"><input style="border: 1px solid #444"></p>',
    '<p style="border: 1px solid"><input style="border: 0"></p>',
    '<input disabled style="border: 1px solid #ccc">',
    { html: '<input style="border: 1px solid #ccc; box-shadow: 0 0 0 1px #000">', undecided: true },
  ],
} satisfies Manual;

const TYPED = /^(?:text|email|password|tel|url|number|search|textarea)$/;

export function* run(page: Page): Issues<typeof manual> {
  for (const at of page.fields) {
    const contrast = TYPED.test(at.type) && at.edgeContrast;
    const isEnough = contrast !== "unknown" && (!contrast || contrast.ratio >= contrast.needed);
    if (isEnough || !at.exposed || !at.usable || at.concealed) continue;
    if (contrast === "unknown") yield { at, ...UNDECIDED };
    else if (contrast && at.attributes.get("placeholder")?.trim())
      yield { at, ...contrastIssue(contrast), variant: "placeholder", severity: "notice" };
    else if (contrast) yield { at, ...contrastIssue(contrast) };
  }
}
