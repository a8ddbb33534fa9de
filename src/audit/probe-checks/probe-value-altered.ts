import type { Basis, Manual } from "../check.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Form changes what was entered",
  why: "What is saved is not what the person typed, and they may not notice.",
  when: "Raised by the [probe](probe.md): a script changes what a valid entry means, or turns it into something that the field's own constraints refuse. Adding separators is fine.",
} satisfies Manual;
