import { likelySpelling } from "../../meaning/spelling.ts";
import { memo } from "../../model/memo.ts";
import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Validation rule in the markup is broken",
  why: "The page's validation library cannot apply it, so the field is checked wrongly or not at all.",
  when: "Rules in the markup of a supported library do not parse, or name a field that is not there. Unknown rule names pass, as a page may define its own.",
  texts: {
    message: "A rule in {attribute} on {subject} cannot work. {reason}",
    missingField: 'A rule in {attribute} on {subject} names the field "{name}", which is not there.',
    fix: "Correct the rule in {attribute}.",
    fixName: 'Write "{suggestion}" instead.',
  },
  fail: [
    {
      html: '<form>\n  <input name="email">\n  <input name="again" data-val-rules="matches[emial]">\n</form>',
      says: '"email"',
    },
    `<input name="age" data-rules='["required"'>`,
  ],
  pass: [
    '<form>\n  <input name="email">\n  <input name="again" data-val-rules="matches[email]">\n</form>',
    '<input name="a" data-val-rules="required|our_own_rule">',
  ],
} satisfies Manual;

const keysIn = memo((page: Page) => {
  const controls = [...page.fields, ...page.forms.flatMap(({ hiddenInputs }) => hiddenInputs)];
  const keysOf = ({ attributes }: Control): string[] =>
    ["name", "id", "ref"].flatMap((key) => attributes.get(key) ?? []);
  return new Set(controls.flatMap(keysOf));
});

// Past this many fields, looking for a likely spelling is not worth its time.
const MAX_CANDIDATES = 500;

export function* run(page: Page): Issues<typeof manual> {
  for (const { at, attribute, reasons, reads } of page.declaredRules) {
    const keys = keysIn(page);
    for (const [index, reason] of reasons.entries())
      yield { at, params: { attribute, reason }, variant: String(index) };
    for (const name of reads.filter((key) => !keys.has(key) && !at.tree.has(key))) {
      const suggestion = keys.size > MAX_CANDIDATES ? undefined : likelySpelling(name, keys);
      yield {
        at,
        message: "missingField",
        fix: suggestion ? "fixName" : "fix",
        params: { attribute, name, suggestion: suggestion ?? "" },
        variant: name,
      };
    }
  }
}
