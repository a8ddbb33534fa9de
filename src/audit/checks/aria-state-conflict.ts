import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: ["4.1.2"] };

export const manual = {
  title: "ARIA contradicts the field's own state",
  why: "A screen reader may announce the opposite of how the field behaves.",
  when: "A native `required`, `disabled` or `readonly` is contradicted by the matching ARIA attribute set to `false`.",
  texts: {
    message: '{subject} has both {state} and aria-{state}="false".',
    fix: "Remove aria-{state}. The native attribute says all that is needed.",
  },
  fail: [
    '<input required aria-required="false">',
    '<button disabled aria-disabled="false">Save</button>',
    '<textarea readonly aria-readonly="false"></textarea>',
  ],
  pass: ["<input required>", '<input required aria-required="true" aria-disabled="false">'],
} satisfies Manual;

const STATES = ["required", "disabled", "readonly"];

export function* run(page: Page): Issues<typeof manual> {
  for (const state of STATES) {
    const aria = `aria-${state}`;
    for (const control of [...having(page.fields, aria), ...having(page.buttons, aria)]) {
      if (!control.native || !control.attributes.has(state) || control.attributes.get(aria)?.toLowerCase() !== "false")
        continue;
      yield {
        at: control,
        params: { state },
        variant: state,
        cause: state,
        fixedMarkup: corrected(control, { [aria]: null }),
      };
    }
  }
}
