import type { Root } from "../dom/access.ts";
import { attribute, closest, contains, elementProperty, matches, parentOf, queryAll } from "../dom/access.ts";
import { referencedText } from "../dom/name.ts";
import { saysRemove } from "../meaning/buttons.ts";

const ROW = "tr, [role=row]";
const CELL = "td, th, [role=cell], [role=gridcell], [role=rowheader], [role=columnheader]";
const TABLE = "table, [role=table], [role=grid], [role=treegrid]";
const HEADER = "th, [role=columnheader], [role=rowheader]";
const DELETION_FLAGS = "input[type=checkbox]:checked, input[type=hidden]:is([name*=destroy i], [name*=delete i])";
/** The row's own part of a name such as `lines-2-DELETE` or `order[lines][2][_destroy]`. */
const FLAG_NAME = /^(.*\d\]?[-_.[])[\W_]*(?:is_?)?(?:delete|destroy|remove)d?\]?$/i;
const STRUCK_OUT = `:is(${ROW}):is(.deleted, .is-deleted, .removed, .to-delete, .marked-for-deletion)`;

/** Makes a test for whether a control of this root is in a row that the save will delete. */
export function deletionTest(root: Root): (control: Element) => boolean {
  const rows = queryAll(root, STRUCK_OUT);
  const prefixes: string[] = [];
  const flags = (queryAll(root, DELETION_FLAGS) as HTMLInputElement[]).filter(
    ({ type, value }) => type === "checkbox" || /^(?:1|true|on|yes)$/i.test(value),
  );
  for (const flag of flags) {
    const prefix = FLAG_NAME.exec(flag.name)?.[1];
    const row = prefix === undefined && flag.type === "checkbox" && closest(flag, ROW);
    if (prefix) prefixes.push(prefix);
    else if (row && isDeleteBox(flag)) rows.push(row);
  }
  return (control) =>
    rows.some((row) => contains(row, control)) ||
    prefixes.some((prefix) => attribute(control, "name")?.startsWith(prefix));
}

/** A box that marks its row for the page to delete or to act on, or that ticks all of those. It is no part of a record. */
export function isRowMarker(control: Element): boolean {
  if (!matches(control, "input[type=checkbox], [role=checkbox]")) return false;
  if (FLAG_NAME.test(attribute(control, "name") ?? "")) return true;
  const [cell, row, table] = [cellOf(control), rowOf(control), closest(control, TABLE)];
  if (!cell || !row || !table || cell.textContent.trim()) return false;
  const hasHeadings = queryAll(table, ":scope > thead, [role=columnheader]").length > 0;
  const column = matches(cell, HEADER) ? "" : (cellPlaceOf(control)?.column ?? "");
  const ticksAll = queryAll(table, ":is(thead th, [role=columnheader]) input[type=checkbox]").length > 0;
  return hasHeadings && cellsOf(row).indexOf(cell) < 2 && (!column || ticksAll);
}

/** "Delete", or "Remove line 2", unlike a setting such as "Delete the files after a year". */
function isDeleteBox(box: Element): boolean {
  const words =
    attribute(box, "aria-label") ?? (closest(box, CELL)?.textContent.trim() || cellPlaceOf(box)?.column) ?? "";
  return saysRemove(words) && words.split(/\s+/).length <= 3;
}

function cellsOf(row: Element): Element[] {
  return queryAll(row, `:scope > :is(${CELL})`);
}

function spanOf(cell: Element): number {
  return cell instanceof HTMLTableCellElement ? cell.colSpan : 1;
}

/** Each table is gone through once, as a thousand of its cells may need a name at the same save. */
const layouts = new WeakMap<Element, { size: number; heading: Element[]; numbers: Map<Element, number> }>();

function layoutOf(table: Element, row: Element): { heading: Element[]; numbers: Map<Element, number> } {
  const size = elementProperty(parentOf(row) ?? table, "childElementCount");
  const known = layouts.get(table);
  if (known?.size === size && known.numbers.has(row)) return known;
  const rows = queryAll(table, ROW).filter((each) => closest(each, TABLE) === table);
  const isHeading = (each: Element): boolean =>
    matches(each, "thead > *") || cellsOf(each).every((cell) => matches(cell, HEADER) || !cell.hasChildNodes());
  const first = Math.max(
    0,
    rows.findIndex((each) => !isHeading(each)),
  );
  const filled = rows
    .slice(first)
    .filter((each) => each === row || queryAll(each, "input, select, textarea, [role]").length > 0);
  const heading = rows[first - 1];
  const layout = {
    size,
    heading: heading ? cellsOf(heading).flatMap((cell) => Array<Element>(spanOf(cell)).fill(cell)) : [],
    numbers: new Map(filled.map((each, index) => [each, index + 1])),
  };
  layouts.set(table, layout);
  return layout;
}

export function cellOf(control: Element): Element | null {
  return closest(control, CELL);
}

export function rowOf(control: Element): Element | null {
  return closest(control, ROW);
}

/** The heading over a control's column, and its row's heading or number. Undefined where the table only lays out a form. */
export function cellPlaceOf(control: Element): { column: string; row: string | number } | undefined {
  const [cell, row, table] = [cellOf(control), rowOf(control), closest(control, TABLE)];
  if (!cell || !row || !table) return undefined;
  const { heading, numbers } = layoutOf(table, row);
  const cells = cellsOf(row);
  const before = cells.slice(0, Math.max(0, cells.indexOf(cell)));
  const header = heading[before.reduce((sum, each) => sum + spanOf(each), 0)];
  const column = header && new Set(heading).size >= Math.min(2, cells.length) ? referencedText(header) : "";
  const own = before.find((each) => matches(each, HEADER));
  return column ? { column, row: (own && referencedText(own)) || (numbers.get(row) ?? 1) } : undefined;
}
