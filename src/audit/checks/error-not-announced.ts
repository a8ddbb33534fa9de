import { UNDECIDED } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { onSave } from "../save-examples.ts";

export const basis: Basis = { severity: "warning", wcag: ["4.1.3"] };

export const manual = {
  title: "Errors appear after Save, but are not announced",
  why: "People who use a screen reader hear nothing, and believe that the form was sent.",
  when: "While a [flow](flows.md) is recorded: errors appear after Save, no new text is in a live region, and the focus goes neither to them nor to an invalid field. Where the errors come with a new page that does none of this and has no word of them in its title, the check cannot tell.",
  texts: {
    message: "After Save an error appears, at {subject}, but nothing tells a screen reader.",
    fix: 'Move the focus to a summary of the errors or to the first invalid field, or put the message in an element with role="alert".',
    unknown: "The errors came with a new page. Listen whether a screen reader comes to them before the fields.",
  },
  fail: [
    onSave('why.textContent = "Seat is taken"'),
    onSave('setTimeout(() => (why.textContent = "Seat is taken"), 200)', { steps: ["town=Ely", "Save"] }),
  ],
  pass: [
    onSave('why.textContent = "Seat is taken"; seat.focus()'),
    onSave('why.role = "alert"; why.textContent = "Seat is taken"'),
    onSave('why.textContent = "Seat is taken"; why.tabIndex = -1; why.focus()'),
    onSave('event.target.append("Thank you. Please check your mail.")'),
    { html: "<form><label>Seat <input required></label><button>Save</button></form>", steps: ["Save"] },
  ],
} satisfies Manual;

export function* run({ refusal }: Page): Issues<typeof manual> {
  const at = refusal?.field;
  if (!at || refusal.announced) return;
  yield refusal.announced === undefined
    ? { at, ...UNDECIDED }
    : { at, anywhere: true, related: refusal.error && [refusal.error] };
}
