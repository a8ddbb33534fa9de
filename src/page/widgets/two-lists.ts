import { queryAll } from "../../dom/access.ts";
import { accessibleName } from "../../dom/name.ts";
import { lineage } from "../../dom/shadow.ts";
import { identifierWords, plainWords } from "../../meaning/words.ts";
import type { Widget } from "./widget.ts";

const CHOSEN =
  /\b(?:to|chosen|selected|assigned|target|right|ausgewahlte?|choisie?s?|elegid[oa]s|seleccionad[oa]s)\b|選択済|選択された/;
const OFFERED = /\b(?:available|unselected|nonselected|unassigned|old|verfugbare?|disponibles?)\b|利用可能/;
const SOURCE = /\b(?:from|source|left)\b/;
const LEVELS = 4;

function cluesOf(list: HTMLSelectElement): string {
  return `${identifierWords([list.id, list.name, list.className].join(" "))} ${plainWords(accessibleName(list))}`;
}

function listsBeside(list: HTMLSelectElement): HTMLSelectElement[] {
  const pair = lineage(list)
    .slice(1, LEVELS + 1)
    .map((around) => queryAll(around, "select[multiple]") as HTMLSelectElement[])
    .find((lists) => lists.length > 1);
  return pair?.filter((other) => other !== list) ?? [];
}

/** Two filters named "from" and "to" are no chooser: both offer the same options. */
function feeds(other: HTMLSelectElement, list: HTMLSelectElement): boolean {
  const held = new Set([...list.options].map(({ value }) => value));
  if ([...other.options].some(({ value }) => held.has(value))) return false;
  const clues = cluesOf(other);
  return !other.name || OFFERED.test(clues) || SOURCE.test(clues);
}

/** A person moves options from one list into another, which the page selects in full only as it submits. */
export const twoLists: Widget = {
  face(list): Element | undefined {
    if (!(list instanceof HTMLSelectElement) || !list.multiple) return undefined;
    const clues = cluesOf(list);
    if (!CHOSEN.test(clues) || OFFERED.test(clues)) return undefined;
    return listsBeside(list).some((other) => feeds(other, list)) ? list : undefined;
  },
  read: (list) => [...(list as HTMLSelectElement).options].map(({ value }) => value),
  hasAllChoices: () => false,
};

/** Whether a list only offers the options that a person moves into the one beside it. */
export function isOffering(list: Element): boolean {
  if (!(list instanceof HTMLSelectElement) || !list.multiple || twoLists.face(list)) return false;
  return listsBeside(list).some((other) => twoLists.face(other) && feeds(list, other));
}
