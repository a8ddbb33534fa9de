import type { Basis, Manual } from "../check.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Form accepts an invalid value",
  why: "A slip goes through unnoticed, and has to be put right later.",
  when: "Raised by the [probe](probe.md): the page would send a value that the profile, the field's evident purpose or its own constraints rule out, or a repeated entry that differs.",
} satisfies Manual;
