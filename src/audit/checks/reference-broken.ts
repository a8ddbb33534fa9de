import type { Control, PageNode } from "../../model/snapshot.ts";
import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isMarkedInvalid } from "../facts/controls.ts";
import { isErrorSummary, looksLikeError } from "../facts/shown-errors.ts";
import { idsIn, inside, isGroup } from "../facts/structure.ts";

export const basis: Basis = { severity: "error", wcag: ["1.3.1"] };

export const manual = {
  title: "Attribute points to an id that does not exist",
  why: "The name, hint, list or form that it should bring is silently lost.",
  when: "An id in `aria-labelledby`, `list` or `form` is missing, or is the wrong kind of element. Only a notice for `aria-describedby` and `aria-errormessage`, whose targets are often added with an error, unless the field is marked invalid, and for `aria-labelledby` if the element has a name all the same. A link in an error summary that leads to no id is a warning.",
  texts: {
    message: '{attribute} on {subject} points to "{id}", but no element has that id.',
    wrongKind: '{attribute} on {subject} points to "{id}", which is not a {kind} element.',
    fix: "Correct the id, or take it out of {attribute}.",
    fixLink: "Point the link at the id of the field that has the error.",
  },
  fail: [
    '<span id="city-label">City</span>\n<input aria-labelledby="city-lable">',
    { html: '<input list="l"><ul id="l"></ul>', says: "datalist" },
    { html: '<input aria-label="City" aria-labelledby="gone">', severity: "notice" },
    {
      html: '<ul class="error-summary"><li><a href="#seat">Pick a seat</a></ul><input id="seat-1">',
      severity: "warning",
    },
    '<button form="gone">Save</button>',
    '<div role="radiogroup" aria-labelledby="gone"></div>',
    { html: '<input aria-describedby="later">', severity: "notice" },
    '<input aria-errormessage="gone" aria-invalid="true">',
  ],
  pass: [
    '<span id="city-label">City</span>\n<input aria-labelledby="city-label">',
    '<form id="f"></form><input form="f" list="l"><datalist id="l"></datalist>',
    '<input aria-describedby="" list="">',
    '<p role="alert"><a href="#seat">Pick a seat</a> <a href="#/help">Help</a> <a href="#">Close</a></p><input id="seat">',
  ],
} satisfies Manual;

const KINDS = new Map([
  ["list", "datalist"],
  ["form", "form"],
]);
const REFERENCES = ["aria-labelledby", "aria-describedby", "aria-errormessage", ...KINDS.keys()];

function* brokenReference(page: Page, node: PageNode, attribute: string): Issues<typeof manual> {
  const value = node.attributes.get(attribute);
  if (!value) return;
  const kind = KINDS.get(attribute);
  if (kind ? !(node as Control).native || (kind === "datalist" && !node.rendered) : !node.exposed) return;
  const ids = (kind ? [value] : idsIn(node, attribute)).filter(
    (id) => !node.tree.has(id) || (kind && node.tree.get(id)?.[0]?.tag !== kind),
  );
  if (ids[0] === undefined) return;
  const names = attribute === "aria-labelledby";
  const harmless = names ? node.name.text !== "" : !kind && !isMarkedInvalid(node);
  // A component may point into its own shadow root, and is then named by that content anyway.
  const isOwn = (id: string): boolean => inside(page.nodes, node, 50).some((part) => part.attributes.get("id") === id);
  if (names && harmless && ids.every(isOwn)) return;
  yield {
    at: node,
    message: node.tree.has(ids[0]) ? "wrongKind" : "message",
    ...(harmless && ADVICE),
    params: { attribute, id: ids.join(" "), kind: kind ?? "" },
    variant: attribute,
    cause: attribute,
  };
}

function* deadSummaryLinks(page: Page): Issues<typeof manual> {
  const summaries = page.marked.filter(
    (node) =>
      (looksLikeError(node) || isErrorSummary(node)) && node.exposed && inside(page.fields, node, 1).length === 0,
  );
  const links = summaries.flatMap((summary) => inside(page.nodes, summary, 500).filter(({ tag }) => tag === "a"));
  for (const link of new Set(links)) {
    // Anything else after the # is a script's route.
    const id = /^#(?!top$)([\w.:[\]-]+)$/.exec(link.attributes.get("href") ?? "")?.[1];
    if (!id || link.tree.has(id) || page.root.tree.has(id) || link.attributes.has("onclick")) continue;
    if (page.nodes.some((node) => node.tag === "a" && node.attributes.get("name") === id)) continue;
    // The link's words are an error, which may quote the value.
    yield {
      at: link,
      severity: "warning",
      wcag: [],
      fix: "fixLink",
      variant: id,
      params: { attribute: "href", id, subject: "<a>" },
    };
  }
}

export function* run(page: Page): Issues<typeof manual> {
  for (const nodes of [page.fields, page.buttons, page.nodes.filter(isGroup)])
    for (const attribute of REFERENCES)
      for (const node of having(nodes, attribute)) yield* brokenReference(page, node, attribute);
  yield* deadSummaryLinks(page);
}
