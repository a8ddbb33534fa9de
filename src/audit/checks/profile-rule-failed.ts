import type { Basis, Issues, Manual, Page } from "../check.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Value fails a profile rule",
  why: "The entry breaks a rule that you or your team set for this form.",
  when: "A field's present value fails a rule of a profile that covers the page. Only a notice for an empty field that nobody has touched.",
  texts: {
    message: "{subject}: {reason}",
    fix: 'Correct the value, or change the rule {rule} in the profile "{profile}".',
  },
  fail: [
    {
      html: '<form><label>Order <input name="order" value="12x"></label></form>',
      profile: { fields: { order: { rules: "digits_only", messages: { "*": "Digits, please." } } } },
      says: "Digits, please.",
    },
    { html: '<form><input name="order"></form>', profile: { fields: { order: "required" } }, severity: "notice" },
  ],
  pass: [
    {
      html: '<form><label>Order <input name="order" value="12"></label></form>',
      profile: { fields: { order: "digits_only" } },
    },
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const { at, profile, rule, message, untouched } of page.ruleFailures)
    yield {
      at,
      severity: untouched ? "notice" : undefined,
      params: { profile, rule, reason: message },
      variant: `${profile} ${rule}`,
    };
}
