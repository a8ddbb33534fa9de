import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { countIn } from "../facts/controls.ts";
import { formAround } from "../facts/structure.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "notice", wcag: [] };

export const manual = {
  title: "Tab order is set by hand",
  why: "These controls come before everything else on the page, so focus jumps about.",
  when: "A field or button that shows has a `tabindex` above zero. One finding a form, with the other controls as related.",
  texts: {
    message: '{subject} has tabindex="{index}". Controls like it in this form: {count}.',
    fix: "Remove tabindex, and put the controls in the markup in the order that they should have.",
  },
  fail: ['<input tabindex="1">', '<button tabindex="3">Save</button>'],
  pass: ["<input>", '<input tabindex="0"><input tabindex="-1">'],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  const numbered = [...having(page.fields, "tabindex"), ...having(page.buttons, "tabindex")].filter(
    (control) => countIn(control, "tabindex") && control.rendered,
  );
  for (const [first, ...others] of Map.groupBy(numbered, formAround).values()) {
    if (!first) continue;
    const params = { index: countIn(first, "tabindex") ?? 0, count: others.length + 1 };
    yield { at: first, related: others, params, fixedMarkup: corrected(first, { tabindex: null }) };
  }
}
