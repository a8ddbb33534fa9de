import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind, issueOf } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1"] };

export const manual = {
  title: "Label points to an id that does not exist",
  why: "Screen readers do not announce the label with its field, and a click on it does nothing.",
  when: "`for` is empty, or equals no id in the label's own document or shadow root. Case and spaces count. Only a notice if the label is hidden or still names a field through `aria-labelledby`.",
  texts: {
    message: 'The label {subject} has for="{target}", but no element has that id.',
    empty: "The label {subject} has an empty for attribute, so it names nothing.",
    otherCase: 'for="{target}" differs from id="{id}" only in case.',
    shadow: 'The label {subject} has for="{target}", but that id lies across a shadow boundary.',
    fix: "Set for to the id of the field, or remove the label if its field is gone.",
    fixFor: 'Use for="{id}" on the label.',
    fixBoth: 'Use for="{id}" on the label and id="{id}" on the field.',
    fixShadow: "Move the label into the same tree as its field, or name the field with aria-label.",
  },
  fail: [
    { html: '<label for="emial">Email</label>\n<input id="email">', says: 'for="email"' },
    { html: '<label for="shipCity">City</label><input id="shipcity">', says: "only in case" },
    { html: '<label for="city ">City</label><input id="city">', says: 'for="city"' },
    { html: '<label for="">City <input name="city"></label>', says: 'id="city"' },
    {
      html: '<label for="cuntry">Country</label><label>Town <input></label><input id="country">',
      says: 'for="country"',
    },
    {
      html: '<label for="k">Key</label><p><template shadowrootmode="closed"><input id="k"></template></p>',
      says: "shadow",
    },
    { html: '<label for="gone" hidden>City</label>', severity: "notice" },
    { html: '<label for="gone" id="l">City</label><input aria-labelledby="l">', severity: "notice" },
  ],
  pass: ['<label for="email">Email</label>\n<input id="email">', '<label for="city">City</label><input name="city">'],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const fault of faultsOfKind(page, "missing-target")) {
    const { label, field } = fault;
    const target = label.attributes.get("for") ?? "";
    const issue = { ...issueOf(fault), params: { target }, message: target ? "message" : "empty" } as const;
    if (!field) yield issue;
    else if (field.tree !== label.tree) {
      const hasId = field.attributes.get("id") === target;
      yield { ...issue, message: hasId ? "shadow" : issue.message, fix: "fixShadow" };
    } else {
      const { id, fixedMarkup } = pairing(label, field, target);
      const hasId = field.attributes.get("id") === id;
      const message = hasId && id.toLowerCase() === target.toLowerCase() ? "otherCase" : issue.message;
      const fix = hasId ? "fixFor" : "fixBoth";
      yield { ...issue, message, fix: field.native ? fix : "fix", params: { target, id }, fixedMarkup };
    }
  }
}
