import { memo } from "../../model/memo.ts";
import type { Control, Label, PageNode, Snapshot } from "../../model/snapshot.ts";
import { isToggle } from "./controls.ts";
import { distance, holds } from "./structure.ts";

export interface Neighbour {
  field: Control;
  /** Whether no other field could be meant. */
  alone: boolean;
}

type Item = Control | Label;

// Label and field sit in sibling cells or columns, each in a wrapper or two.
const NEAR = 4;

const isLabel = (item: Item): item is Label => item.tag === "label";

function fieldNear(label: Label, item: Item | undefined): Control | undefined {
  return item && !isLabel(item) && distance(label, item, NEAR) <= NEAR ? item : undefined;
}

/** How high above the label the two meet. The lower, the more they belong together. */
function meeting(label: Label, node: PageNode): number {
  let levels = 0;
  for (let at: PageNode | undefined = label; at && !holds(at, node) && levels <= NEAR; at = at.parent) levels++;
  return levels;
}

/** Whether the run of labels and fields that starts here ends on a label, as when each box comes before its text. */
function endsOnLabel(items: Item[], index: number, known: Map<PageNode | undefined, boolean>): boolean {
  const container = items[index]?.parent;
  if (!known.has(container)) {
    let last = index;
    while (items[last + 1]?.parent === container) last++;
    known.set(container, isLabel(items[last] as Item));
  }
  return known.get(container) === true;
}

function pairUp(items: Item[], neighbours: Map<Label, Neighbour>): void {
  const taken = new Set<Control>();
  const runs = new Map<PageNode | undefined, boolean>();
  for (let index = 0; index < items.length; index++) {
    const label = items[index] as Item;
    if (!isLabel(label)) continue;
    const next = items[index + 1];
    // The usual case, which needs no weighing.
    if (next && next === label.control && (next.parent === label.parent || next.parent === label) && !isLabel(next)) {
      taken.add(next);
      neighbours.set(label, { field: next, alone: true });
      continue;
    }
    const after = fieldNear(label, next);
    const before = fieldNear(label, items[index - 1]);
    const free = before && !taken.has(before) ? before : undefined;
    let field = after ?? free;
    if (after && before && !holds(label, after)) {
      const lean = meeting(label, before) - meeting(label, after);
      if (lean < 0) field = free;
      else if (lean === 0 && free && label.control !== after && (isToggle(free) || label.control === free))
        field = free;
    }
    // A heading before a run of boxes that have their own texts.
    if (field && field === after && isToggle(field) && label.control !== field && !holds(label, field)) {
      const own = items[index + 2];
      if (
        own &&
        isLabel(own) &&
        (meeting(own, field) < meeting(own, label) || (own.parent === label.parent && endsOnLabel(items, index, runs)))
      )
        field = undefined;
    }
    if (!field) continue;
    taken.add(field);
    const rival = field === after ? fieldNear(label, items[index + 2]) : undefined;
    const contested = rival && rival.labels.length === 0 && meeting(label, rival) <= meeting(label, field);
    const labelledNext = rival && isToggle(rival) && items[index + 3] && isLabel(items[index + 3] as Item);
    neighbours.set(label, { field, alone: !contested || Boolean(labelledNext) || holds(label, field) });
  }
}

/** For each label, the field that a person would take it to belong to. */
export const neighboursOf = memo((page: Snapshot): ReadonlyMap<Label, Neighbour> => {
  const neighbours = new Map<Label, Neighbour>();
  const fields = page.fields.filter((field) => !field.ariaHidden);
  const items = [...page.labels, ...fields].sort((one, other) => one.order - other.order);
  // What shows pairs with what shows. A hidden label takes what is left.
  pairUp(items, neighbours);
  if (items.every(({ rendered }) => rendered)) return neighbours;
  for (const label of page.labels) if (label.rendered) neighbours.delete(label);
  pairUp(
    items.filter(({ rendered }) => rendered),
    neighbours,
  );
  return neighbours;
});
