import type { Basis, Issues, Manual, Page } from "../check.ts";
import { faultsOfKind } from "../facts/label-faults.ts";
import { pairing } from "../facts/label-targets.ts";
import { groupsBy } from "../facts/structure.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1", "4.1.2"] };

export const manual = {
  title: "Label points to an id that is used more than once",
  why: "Every label goes to the first element with that id. Later fields lose theirs, and a click changes the wrong field.",
  when: "The id in `for` occurs more than once in one document or shadow root. Not reported if the first match is the only one that shows, and only a notice if none does.",
  texts: {
    message: 'The label {subject} points to id="{id}", which {count} elements have. Only the first gets the label.',
    fix: "Give each element an id of its own, and point each label at its own field.",
  },
  fail: [
    {
      html: '<label for="qty">Books</label> <input id="qty">\n<label for="qty">Lamps</label> <input id="qty">',
      says: 'id="qty-2"',
    },
    '<div id="c"></div><label for="c">City</label><input id="c">',
    '<input id="c" hidden><label for="c">City</label><input id="c">',
  ],
  pass: [
    '<label for="books">Books</label> <input id="books">\n<label for="lamps">Lamps</label> <input id="lamps">',
    '<label for="c">City</label><input id="c"><input id="c" hidden>',
    '<label for="c">City</label><input id="c"><p><template shadowrootmode="open"><label for="c">Town</label><input id="c"></template></p>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  const byId = groupsBy(
    faultsOfKind(page, "duplicate-id"),
    ({ label }) => label.tree,
    ({ label }) => label.attributes.get("for"),
  );
  for (const faults of byId) {
    const fault = faults.find(({ field }) => field) ?? faults[0];
    if (!fault) continue;
    const { label, field } = fault;
    const id = label.attributes.get("for") ?? "";
    const holders = label.tree.get(id) ?? [];
    const fixedMarkup = field && pairing(label, field).fixedMarkup;
    const otherLabels = faults.flatMap((other) => (other === fault ? [] : other.label));
    const severity = holders.some(({ rendered }) => rendered) ? undefined : "notice";
    yield {
      at: label,
      severity,
      related: [...holders, ...otherLabels],
      params: { id, count: holders.length },
      fixedMarkup,
    };
  }
}
