import type { Basis, Issues, Manual, Page } from "../check.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Profile names something that is not on the page",
  why: "Rules for what cannot be found are not enforced. The site may have renamed it.",
  when: "A profile covers the page, but one of its forms is in none of the page's frames, or a form lacks one of its fields or save controls. A missing form is only a notice where another form of the profile is found.",
  texts: {
    form: 'The form {name} of the profile "{profile}" is not on this page.',
    field: 'The field {name} of the profile "{profile}" is not in this form.',
    submit: 'The save control {name} of the profile "{profile}" is not on this page.',
    fix: "Update the profile to match the page, or narrow its sites to the pages that have this form.",
  },
  fail: [
    {
      html: '<form>\n  <input name="order"> <input name="customer_no">\n</form>',
      profile: { fields: { order: "required", customer: "required" } },
      says: "field customer",
    },
    { html: "<form></form>", profile: { selector: "#pay", fields: { order: "required" } }, says: "form #pay" },
    {
      html: '<form><input name="order"></form>',
      profile: { submit: [".save"], fields: { order: "required" } },
      says: ".save",
    },
  ],
  pass: [
    {
      html: '<form>\n  <input name="order"> <input name="customer">\n</form>',
      profile: { fields: { order: "required", customer: "required" } },
    },
    {
      html: '<iframe srcdoc="<form id=pay><input name=order></form>"></iframe>',
      profile: { selector: "#pay", fields: { order: "required" } },
    },
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const { at, profile, kind, name, formKey, otherFormFound } of page.missingParts)
    yield {
      at,
      message: kind,
      params: { profile, name },
      variant: `${profile} ${kind} ${name}`,
      unlessFound: formKey,
      severity: otherFormFound ? "notice" : undefined,
    };
}
