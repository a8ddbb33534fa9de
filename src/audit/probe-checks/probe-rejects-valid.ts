import type { Basis, Manual } from "../check.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Form refuses a valid value",
  why: "People whose real details look like this cannot finish the form.",
  when: "Raised by the [probe](probe.md): the page's scripts refuse an ordinary value, such as a plus in an email address or an apostrophe in a name.",
} satisfies Manual;
