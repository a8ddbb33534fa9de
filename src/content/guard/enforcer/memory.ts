import { contains, isConnected } from "../../../dom/access.ts";
import { lineage } from "../../../dom/shadow.ts";
import { intentOf, saysRemove } from "../../../meaning/buttons.ts";
import { buttonAround, buttonWords } from "../../../page/buttons.ts";
import { questionAround } from "../../../page/dialogs.ts";
import { cellOf, cellPlaceOf, rowOf } from "../../../page/rows.ts";
import { isBlank } from "../../../page/values.ts";
import type { FieldValue } from "../../../page/widgets/widget.ts";
import type { Binding } from "../binding/binding.ts";
import type { BoundField, Values } from "../binding/bound-field.ts";
import { valuesOf } from "../binding/bound-field.ts";
import { involves } from "./visited.ts";

/** The last thing that a person typed into one field of one row, sub-record or step. */
interface Entry {
  field: BoundField;
  /** Its value, and those that its rules read, when it was last in the page. */
  values: Values;
  /** Where it was: the control's ancestors, nearest first. */
  place: Element[];
  /** The grid's cell that it was typed in. A control that opens there again is for the same value. */
  cell: Element | null;
  inPage: boolean;
  /** Set by Escape or a Delete button. If the value goes next, it was not kept. */
  mayBeDropped?: boolean;
}

/** A page may tidy what was typed, which does not make it another record's. */
function isAlike(one: FieldValue | undefined, other: FieldValue | undefined): boolean {
  const [a, b] = [one, other].map((value) =>
    JSON.stringify(value ?? "")
      .toLowerCase()
      .replace(/[.,]0+"|[^\p{L}\p{N}]/gu, ""),
  );
  return a === b;
}

function valuesNow(field: BoundField): Values {
  return Object.fromEntries(field.inputs().map((input) => [input.name, input.read()]));
}

function entryFor(field: BoundField): Entry {
  const control = field.controls[0] as Element;
  return {
    field,
    values: valuesNow(field),
    place: lineage(control).slice(1),
    cell: cellPlaceOf(control) ? cellOf(control) : null,
    inPage: true,
  };
}

/** What was typed into a form's `remember` fields. */
export class Memory {
  /** Whether the last button that was used leads to another step of the same form. */
  isInWizard = false;
  #entries: Entry[] = [];
  /** Of the fields that are in the page. */
  #names = new Set<string>();

  /** Finds which entries the page still shows, or shows again. */
  catchUp({ fields, form }: Binding): void {
    if (this.#entries.length === 0) return;
    this.#names = new Set(fields.map(({ name }) => name));
    const free = new Set(fields.filter((field) => field.spec.remember && field.isActive()));
    const shows = (entry: Entry, field: BoundField): boolean =>
      field.key === entry.field.key && isAlike(valuesNow(field)[field.name], entry.values[entry.field.name]);
    const isInCell = ({ cell, field: { key } }: Entry, field: BoundField): boolean =>
      field.key === key && cell !== null && field.controls.some((control) => contains(cell, control));
    // Those that were in the page choose first, as another row may hold the same value.
    this.#entries = this.#entries
      .toSorted((a, b) => Number(b.inPage) - Number(a.inPage))
      .flatMap((entry) => {
        const stays = entry.cell !== null && isConnected(entry.cell);
        const field = [...free].find((each) => (stays ? isInCell(entry, each) : shows(entry, each)));
        if (field) {
          free.delete(field);
          return { ...entryFor(field), mayBeDropped: entry.mayBeDropped };
        }
        const isDeleted = entry.field.parts.some(
          ({ controls }) => isConnected(controls[0]) && form.page.standingOf(controls[0]) === "deleted",
        );
        const isDropped = entry.mayBeDropped && (entry.inPage || (entry.cell && !stays));
        return isDeleted || isDropped ? [] : { ...entry, inPage: false };
      });
  }

  noteAction(target: Element, key: string | undefined): void {
    const button = key ? undefined : buttonAround(target);
    const words = button ? buttonWords(button) : "";
    const row = button && rowOf(button);
    this.isInWizard = intentOf(words) === "onward";
    if (this.#entries.length === 0 || questionAround(target)) return;
    for (const entry of this.#entries) {
      const isAtHand = entry.inPage || (entry.cell !== null && isConnected(entry.cell));
      const isOtherRow = row && entry.cell && cellPlaceOf(row.firstElementChild ?? row) && !contains(row, entry.cell);
      entry.mayBeDropped = key === "Escape" ? entry.inPage : saysRemove(words) && isAtHand && !isOtherRow;
    }
  }

  /** Without `isNew`, it only follows the page's tidying of a value that it has already. */
  noteEdit({ fields }: Binding, control: Element, isNew: boolean): void {
    const line = lineage(control);
    for (const field of fields.filter((each) => each.spec.remember && involves(each, line))) {
      const known = this.#entries.find((entry) => entry.inPage && entry.field.controls[0] === field.controls[0]);
      if (!isNew && (!known || !isConnected(control) || valuesOf(field).every(isBlank))) continue;
      this.#entries = [...this.#entries.filter((entry) => entry !== known), entryFor(field)];
    }
  }

  /** The entries that the page no longer shows. */
  earlier(): Entry[] {
    return this.#entries.filter(({ inPage }) => !inPage);
  }

  /** For the rules of other fields: the values whose controls are gone, as those of an earlier step are. */
  absentValues(): Values | undefined {
    const gone = this.earlier().filter(
      ({ field, cell }) => !cell && !field.controls.some(isConnected) && !this.#names.has(field.name),
    );
    return gone.length > 0
      ? Object.fromEntries(gone.map(({ field, values }) => [field.name, values[field.name] ?? ""]))
      : undefined;
  }
}
