import { lineage } from "../../../dom/shadow.ts";
import { memo } from "../../../model/memo.ts";
import { isNativeControl } from "../../../page/controls.ts";
import { isBlank } from "../../../page/values.ts";
import type { Binding } from "../binding/binding.ts";
import type { Listing } from "../binding/bindings.ts";
import { valuesOf } from "../binding/bound-field.ts";
import type { Located } from "../binding/locator.ts";

function isChangedOnly({ binding, field }: Listing): boolean {
  return field.spec.changedOnly ?? binding.spec.changedOnly ?? false;
}

function idOf({ name, place }: Located): string {
  return `${name} ${place}`;
}

const inputsOf = memo((binding: Binding) => {
  const fields = binding.fields.filter((field) => isChangedOnly({ binding, field }));
  const columns = new Set(fields.flatMap((field) => field.columns()));
  return new Set([...fields.flatMap((field) => field.inputs()), ...[...columns].flat()]);
});

/**
 * The values that a record came with, for `changedOnly`. They are those that a person first found, and not the markup's
 * defaults: a page that draws its form anew gives what was typed as the default.
 */
export class Originals {
  /** Whether the person has changed anything in the form, which may make a script change more. */
  isEdited = false;
  /** `first` is null where the field was edited before it could be read. */
  readonly #values = new Map<string, { first: string | null; last: string }>();
  /** Every row may ask about the same column, so it is gone through once after each catching up. */
  #unchangedColumns = new Map<Located[], boolean>();

  /** `another` says whether values that have changed by themselves are those of another record. */
  catchUp(binding: Binding, another: "surely" | "perhaps" | "no"): void {
    this.#unchangedColumns = new Map();
    const isAnother = another === "surely" || (another === "perhaps" && !this.isEdited);
    const typed = new Set(
      isAnother ? [] : [...this.#values.values()].flatMap(({ first, last }) => (first === last ? [] : last)),
    );
    for (const input of inputsOf(binding)) {
      const now = JSON.stringify(input.read());
      const known = this.#values.get(idOf(input));
      // A row that is copied or renumbered brings what was typed under a new name.
      const first = known ? known.first : typed.has(now) ? null : now;
      this.#values.set(idOf(input), { first: known && isAnother && known.last !== now ? now : first, last: now });
    }
  }

  noteEdit(binding: Binding, control: Element, isLate = false): void {
    const line = lineage(control);
    // Finding each field's widget is slow, and needed only for a part of one.
    const isNamed = isNativeControl(control) && control.name !== "";
    this.isEdited = true;
    for (const input of inputsOf(binding)) {
      if (
        !input.field.controls.some((each) => line.includes(each)) &&
        (isNamed || !input.field.parts.some((part) => line.includes(part)))
      )
        continue;
      const first = isLate ? null : (this.#values.get(idOf(input))?.first ?? null);
      this.#values.set(idOf(input), { first, last: JSON.stringify(input.read()) });
    }
  }

  /** For when a button of the form was used before the values could be read. The markup is then all there is to go by. */
  trustOnlyDefaults(binding: Binding): void {
    for (const input of inputsOf(binding)) {
      const { value, defaultValue = value } = input.field.controls[0] as Partial<HTMLInputElement>;
      if (value !== defaultValue) this.#values.set(idOf(input), { first: null, last: JSON.stringify(input.read()) });
    }
  }

  /** An empty value is never excused. */
  isOld(listing: Listing): boolean {
    const isUnchanged = (input: Located): boolean =>
      this.#values.get(idOf(input))?.first === JSON.stringify(input.read());
    const isWhollyUnchanged = (column: Located[]): boolean => {
      const answer = this.#unchangedColumns.get(column) ?? column.every(isUnchanged);
      this.#unchangedColumns.set(column, answer);
      return answer;
    };
    const { field } = listing;
    if (!isChangedOnly(listing) || valuesOf(field).every(isBlank)) return false;
    return field.inputs().every(isUnchanged) && field.columns().every(isWhollyUnchanged);
  }
}
