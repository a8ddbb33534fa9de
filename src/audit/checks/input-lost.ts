import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { purposeOf } from "../facts/purpose.ts";
import { onSave } from "../save-examples.ts";

export const basis: Basis = { severity: "error", wcag: ["3.3.7"] };

export const manual = {
  title: "What was typed is lost after a refused Save",
  why: "People must enter it all again, and many give up.",
  when: "While a [flow](flows.md) is recorded: Save is refused, and a field that was filled in is empty. Passwords, files, one-time codes, card details and tests for robots may be emptied.",
  texts: {
    message: "{subject} was filled in, and is empty after the refused Save.",
    fix: "Keep each value when the form is shown again with its errors.",
  },
  fail: [onSave('event.target.reset(); why.textContent = "Seat is taken"', { steps: ["town=Ely", "Save"] })],
  pass: [
    onSave('why.textContent = "Seat is taken"', { steps: ["town=Ely", "Save"] }),
    onSave('event.target.reset(); event.target.append("Saved. Please enter the next.")', {
      steps: ["town=Ely", "Save"],
    }),
    onSave('event.target.reset(); why.textContent = "Seat is required"', { steps: ["seat=4F", "Save"] }),
    onSave('event.target.town.type = "password"; event.target.reset(); why.textContent = "Seat is taken"', {
      steps: ["town=secret", "Save"],
    }),
  ],
} satisfies Manual;

const SECRET = /password|file|captcha|one-time|\botp|\bcc-|card|cv[cv]|\bpin\b|token/i;

export function* run({ refusal }: Page): Issues<typeof manual> {
  for (const at of (refusal?.emptied ?? []) as Control[]) {
    const words = [at.type, purposeOf(at), at.name.text, ...["name", "id"].map((key) => at.attributes.get(key))];
    if (!SECRET.test(words.join(" "))) yield { at, cause: "lost" };
  }
}
