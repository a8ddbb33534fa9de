import type { Basis, Issues, Manual, Page } from "../check.ts";
import { isUnderTableHeaders, toggleSets } from "../facts/controls.ts";
import { commonAncestor, groupAround } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.1"] };

export const manual = {
  title: "Options are not grouped",
  why: "A screen reader announces each option, but not the question that they answer.",
  when: "Two or more radios or checkboxes with one `name` share no `fieldset`, `group` or `radiogroup`. Those in a table with headers pass.",
  texts: {
    message: 'The {count} options with name="{name}" are in no group.',
    fix: "Put them in a fieldset, with the question as its legend.",
  },
  fail: [
    '<label><input type="radio" name="size"> Small</label>\n<label><input type="radio" name="size"> Large</label>',
    '<input type="checkbox" name="t[]"><input type="checkbox" name="t[]">',
  ],
  pass: [
    '<fieldset>\n  <legend>Size</legend>\n  <label><input type="radio" name="size"> Small</label>\n  <label><input type="radio" name="size"> Large</label>\n</fieldset>',
    '<div role="radiogroup"><p><input type="radio" name="s"></p><p><input type="radio" name="s"></p></div>',
    '<input type="checkbox" name="a"><input type="checkbox" name="b">',
    '<form><input type="radio" name="s"></form><form><input type="radio" name="s"></form>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const set of toggleSets(page)) {
    if (set.length < 2) continue;
    const [first, ...others] = set.filter(({ exposed }) => exposed);
    const last = others.at(-1);
    if (!first || !last || groupAround(commonAncestor(first, last)) || isUnderTableHeaders(page, first)) continue;
    yield {
      at: first,
      related: others,
      params: { count: others.length + 1, name: first.attributes.get("name") ?? "" },
    };
  }
}
