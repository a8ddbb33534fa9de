import type { Basis, Manual } from "../check.ts";

export const basis: Basis = { severity: "error", wcag: ["3.3.1", "4.1.3"] };

export const manual = {
  title: "Error message is not announced",
  why: "People who use a screen reader are not told that anything went wrong.",
  when: "Raised by the [probe](probe.md): an error appears on screen, but is neither tied to its field nor in a live region, and focus does not move to it.",
} satisfies Manual;
