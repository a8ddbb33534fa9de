import type { Control, PageNode } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isMarkedInvalid } from "../facts/controls.ts";
import { idsIn, isGroup } from "../facts/structure.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1"] };

export const manual = {
  title: "Attribute points to an id that does not exist",
  why: "The name, hint, list or form that it should bring is silently lost.",
  when: "An id in `aria-labelledby`, `list` or `form` is missing, or is the wrong kind of element. Only a notice for `aria-describedby` and `aria-errormessage`, whose targets are often added with an error, unless the field is marked invalid.",
  texts: {
    message: '{attribute} on {subject} points to "{id}", but no element has that id.',
    wrongKind: '{attribute} on {subject} points to "{id}", which is not a {kind} element.',
    fix: "Correct the id, or take it out of {attribute}.",
  },
  fail: [
    '<span id="city-label">City</span>\n<input aria-labelledby="city-lable">',
    { html: '<input list="l"><ul id="l"></ul>', says: "datalist" },
    '<button form="gone">Save</button>',
    '<div role="radiogroup" aria-labelledby="gone"></div>',
    { html: '<input aria-describedby="later">', severity: "notice" },
    '<input aria-errormessage="gone" aria-invalid="true">',
  ],
  pass: [
    '<span id="city-label">City</span>\n<input aria-labelledby="city-label">',
    '<form id="f"></form><input form="f" list="l"><datalist id="l"></datalist>',
    '<input aria-describedby="" list="">',
  ],
} satisfies Manual;

const KINDS = new Map([
  ["list", "datalist"],
  ["form", "form"],
]);
const REFERENCES = ["aria-labelledby", "aria-describedby", "aria-errormessage", ...KINDS.keys()];

function* brokenReference(node: PageNode, attribute: string): Issues<typeof manual> {
  const value = node.attributes.get(attribute);
  if (!value) return;
  const kind = KINDS.get(attribute);
  if (kind ? !(node as Control).native || (kind === "datalist" && !node.rendered) : !node.exposed) return;
  const ids = (kind ? [value] : idsIn(node, attribute)).filter(
    (id) => !node.tree.has(id) || (kind && node.tree.get(id)?.[0]?.tag !== kind),
  );
  if (ids[0] === undefined) return;
  const expected = !kind && attribute !== "aria-labelledby" && !isMarkedInvalid(node);
  yield {
    at: node,
    message: node.tree.has(ids[0]) ? "wrongKind" : "message",
    severity: expected ? "notice" : undefined,
    params: { attribute, id: ids.join(" "), kind: kind ?? "" },
    variant: attribute,
    cause: attribute,
  };
}

export function* run(page: Page): Issues<typeof manual> {
  for (const nodes of [page.fields, page.buttons, page.nodes.filter(isGroup)])
    for (const attribute of REFERENCES)
      for (const node of having(nodes, attribute)) yield* brokenReference(node, attribute);
}
