import type { Basis, Issues, Manual, Page } from "../check.ts";
import { onSave } from "../save-examples.ts";

export const basis: Basis = { severity: "error", wcag: ["1.4.1", "3.3.1"] };

export const manual = {
  title: "Error is shown by colour alone",
  why: "People who do not see the red cannot find the field, and nobody is told what is wrong with it.",
  when: "While a [flow](flows.md) is recorded: after Save a field's border or label turns red, and no error appears in words anywhere.",
  texts: {
    message: "After Save, {subject} turns red, but no words say what is wrong.",
    fix: "Show a message beside the field that says how to mend it, and add its id to the field's aria-describedby.",
  },
  fail: [onSave('seat.style.border = "2px solid red"'), onSave('seat.labels[0].style.color = "oklch(55% 0.22 27)"')],
  pass: [
    onSave('seat.style.border = "2px solid red"; why.textContent = "Seat is taken"'),
    onSave('seat.style.border = "2px solid green"'),
    {
      html: '<style>:user-invalid { border: 2px solid red }</style><form><input required aria-label="Seat"><button>Save</button></form>',
      steps: ["Save"],
    },
  ],
} satisfies Manual;

export function* run({ refusal }: Page): Issues<typeof manual> {
  for (const at of refusal?.coloured ?? []) yield { at, cause: "colour" };
}
