import type { Basis, Issues, Manual, Page } from "../check.ts";
import { onSave } from "../save-examples.ts";

export const basis: Basis = { severity: "warning", wcag: ["2.4.3"] };

export const manual = {
  title: "Focus goes nowhere after a refused Save",
  why: "People who use a keyboard or a magnifier have to search the page for what went wrong.",
  when: "While a [flow](flows.md) is recorded: Save is refused without a new page, and the focus is on no element, because the button was disabled or drawn anew. Only a notice where it stays on the button.",
  texts: {
    message: "After a refused Save the focus is on no element.",
    behind: "After a refused Save the focus stays where it was, away from the errors.",
    fix: "Move the focus to a summary of the errors, or to the first invalid field, {subject}.",
  },
  fail: [
    onSave('why.textContent = "Seat is taken"; event.submitter.outerHTML = "<button>Save</button>"'),
    onSave('why.textContent = "Seat is taken"', { severity: "notice", says: "stays" }),
  ],
  pass: [onSave('why.textContent = "Seat is taken"; seat.focus()'), onSave("event.submitter.remove()")],
} satisfies Manual;

export function* run({ refusal }: Page): Issues<typeof manual> {
  const at = refusal?.field;
  if (at && refusal.focus === "lost") yield { at, anywhere: true };
  else if (at && refusal.focus === "behind") yield { at, anywhere: true, message: "behind", severity: "notice" };
}
