import { attribute } from "../../dom/access.ts";
import { isInside, lineage } from "../../dom/shadow.ts";
import { plainWords } from "../../meaning/words.ts";
import { isCustomElement, listControls } from "../controls.ts";
import { isShowing } from "../face.ts";
import type { Field } from "../field.ts";
import { cellPlaceOf } from "../rows.ts";

const INDEX = /(?<=[[.])[\da-f]{8}-[\da-f-]{27}(?=[\].])|\d+/gi;
/** What stands for the index in the hidden row that a page copies. */
const PLACEHOLDER =
  /(?<=.)__[a-z][a-z_]*__|\$?\{\{?[\w .$]*\}\}?|%\w+%|(?<=[[._-])(?:NEW_RECORD|TEMPLATE|INDEX|new_\w+)(?=[\]._-])/g;

/** One number in a field's name. */
interface Numbered {
  field: Field;
  before: string;
  number: string;
  after: string;
  isTemplate: boolean;
}

/** The control, and the web components that may carry its name for it, outermost first. */
export function bearersOf(control: Element): Element[] {
  return lineage(control)
    .filter((element) => element === control || isCustomElement(element))
    .reverse();
}

export function writtenName({ controls: [control] }: Field, kind: "name" | "id"): string {
  return bearersOf(control).flatMap((bearer) => attribute(bearer, kind) || [])[0] ?? "";
}

/** The largest box that holds one of the fields and not the other. */
export function rowAround(field: Field, other: Field): Element {
  return lineage(field.controls[0]).findLast((box) => !isInside(other.controls[0], box)) ?? field.controls[0];
}

/** "Address line 1" and "Address line 2" stand side by side, where each row has further fields of its own. */
function areInRows([first, second]: Numbered[]): boolean {
  if (!first || !second) return false;
  const sharesNumber = (control: Element): boolean =>
    !first.field.controls.includes(control) &&
    (attribute(control, "name") ?? attribute(control, "id"))?.match(INDEX)?.includes(first.number) === true;
  return listControls(rowAround(first.field, second.field)).some(sharesNumber);
}

function isIndex(alike: Numbered[]): boolean {
  const [{ field, before, number, after }] = alike as [Numbered];
  const isInColumn = cellPlaceOf(field.controls[0]) !== undefined;
  // One at the end, as in `street[1]`, is more often a different field.
  const isLast = !/[a-z]/i.test(after);
  if (alike.some(({ isTemplate }) => isTemplate)) return true;
  if (alike.every((each) => each.number === number)) {
    const standsAlone = /[[._-]$/.test(before) && /^(?:[\]._-]|$)/.test(after);
    return standsAlone && (isInColumn || (!isLast && (number === "0" || /[[.]$/.test(before))));
  }
  const wordings = new Set(alike.map((each) => plainWords(each.field.columnName)));
  const isWordedAlike = wordings.size === 1 && (!wordings.has("") || /[[.]$/.test(before));
  return isLast ? isWordedAlike && (isInColumn || areInRows(alike)) : isWordedAlike || areInRows(alike);
}

function numbersIn(field: Field): Numbered[] {
  const written = writtenName(field, "name") || writtenName(field, "id");
  const name = field.controls.some(isShowing) && !written.includes("__") ? written : written.replace(PLACEHOLDER, "0");
  return [...name.matchAll(INDEX)].map(({ 0: number, index }) => ({
    field,
    before: name.slice(0, index),
    number,
    after: name.slice(index + number.length),
    isTemplate: name !== written,
  }));
}

/** For each field that is in a repeated row, its name or id with `*` for the row. */
export function rowKeysOf(fields: Field[]): Map<Field, string> {
  const numbers = fields.map(numbersIn);
  const columns = Map.groupBy(numbers.flat(), ({ before, after }) => `${before}*${after}`);
  const indexes = new Set([...columns.values()].filter(isIndex).flat());
  return new Map(
    numbers.flatMap((own) => {
      const [first] = own;
      if (!first || !own.some((each) => indexes.has(each))) return [];
      const name = first.before + first.number + first.after;
      const key = name.replace(INDEX, (number, at: number) =>
        own.some((each) => each.before.length === at && indexes.has(each)) ? "*" : number,
      );
      return [[first.field, key] as const];
    }),
  );
}
