import { isRequirementWord } from "../../meaning/requirement.ts";
import { plainWords } from "../../meaning/words.ts";
import { memo } from "../../model/memo.ts";
import type { Control, PageNode, Snapshot } from "../../model/snapshot.ts";
import { having } from "./attributes.ts";
import { isMarkedInvalid, isToggle } from "./controls.ts";
import { commonAncestor, distance, formAround, holds, indexFrom, inside, isGroup } from "./structure.ts";

// A message sits beside its field, each in a wrapper or two.
const NEAR = 4;
const ERROR_CLASS = /error|invalid/i;
// Classes such as `no-error` and `error-wrapper` are there whether or not anything is wrong.
const STATE_CLASS =
  /(?:^|\s)(?:(?:is|has|field|field_with|input|form-group)[-_]+)?(?:errors?|invalid|danger)(?:\s|$)|--(?:error|invalid)\b/i;

const classOf = ({ attributes }: PageNode): string => attributes.get("class") ?? "";

export function isErrorSummary(node: PageNode): boolean {
  return /error[-_]*(?:summary|list)|validation-summary/i.test(classOf(node));
}

export function looksLikeError(node: PageNode): boolean {
  return node.role === "alert" || /error|invalid|danger/i.test(classOf(node));
}

function isFlagged(field: Control): boolean {
  const wrappers = [field, field.parent, field.parent?.parent];
  return isMarkedInvalid(field) || wrappers.some((node) => node && STATE_CLASS.test(classOf(node)));
}

/** The field that a message is about: the one that shares most with it, and else the one whose label it follows. */
function fieldOf(fields: Control[], message: PageNode): Control | undefined {
  const index = indexFrom(fields, message.order);
  const near = (field: Control | undefined): Control | undefined =>
    field && distance(message, field, NEAR) <= NEAR && formAround(field) === formAround(message) ? field : undefined;
  const [before, after] = [near(fields[index - 1]), near(fields[index])];
  if (!after) return before;
  const shared = commonAncestor(message, after);
  const lean = before ? shared.depth - commonAncestor(message, before).depth : 0;
  if (lean < 0) return before;
  if (after.labels.some(({ order }) => order < message.order)) return after;
  if (before && lean === 0) return before;
  if (isGroup(shared) && isToggle(after)) return after;
  // Above the first label of a form, a message is about all of it.
  return /^(?:form|body|main)$/.test(shared.tag) || inside(fields, shared, 2).length > 1 ? undefined : after;
}

/** An asterisk, or the word "required", is red on many a sound field. */
function hasSentence({ shownText }: PageNode, flagged: boolean): boolean {
  const words = plainWords(shownText);
  return words.length > 1 && (flagged || !isRequirementWord(words));
}

/** What may be a message: by its class or colour, or by following a field that is marked invalid. */
function candidatesIn(page: Snapshot): Set<PageNode> {
  const styled = page.marked.filter((node) => looksLikeError(node) || /color/.test(node.attributes.get("style") ?? ""));
  const invalid = having(page.fields, "aria-invalid").filter(isMarkedInvalid);
  return new Set([...styled, ...invalid.flatMap(({ lastOrder }) => page.nodes.slice(lastOrder + 1, lastOrder + 7))]);
}

/** The error messages that show, by field. A class alone is not enough, since a style sheet may be missing. */
export const shownErrors = memo((page: Snapshot): ReadonlyMap<Control, PageNode[]> => {
  const errors = new Map<Control, PageNode[]>();
  const candidates = candidatesIn(page);
  const fields = candidates.size > 0 ? page.fields.filter(({ exposed }) => exposed) : [];
  for (const node of candidates) {
    // Inside a control or around one, a class gives its state.
    if ("native" in node || node.tag === "a" || node.tag === "label" || inside(page.fields, node, 1).length > 0)
      continue;
    if (!node.rendered || /summary/i.test(classOf(node))) continue;
    const field = fieldOf(fields, node);
    if (!field || field.labels.some((label) => holds(node, label) || holds(label, node))) continue;
    const flagged = isFlagged(field);
    const isError = flagged ? looksLikeError(node) || node.red : ERROR_CLASS.test(classOf(node)) && node.red;
    if (isError && hasSentence(node, flagged) && !errors.get(field)?.push(node)) errors.set(field, [node]);
  }
  return errors;
});
