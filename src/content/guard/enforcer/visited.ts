import { isInside } from "../../../dom/shadow.ts";
import { standInFor } from "../../../page/face.ts";
import type { BoundField } from "../binding/bound-field.ts";
import { valuesOf } from "../binding/bound-field.ts";

export function involves({ controls }: BoundField, line: Element[]): boolean {
  return controls.some((control) => line.includes(control));
}

/** Like `involves`, but knows the widgets that stand in for hidden controls. It measures, and so is slower. */
export function hasFocusAt({ controls }: BoundField, element: Element): boolean {
  return controls.some((control) => isInside(element, standInFor(control) ?? control));
}

/** Knows which fields may show a message: those that a person has left, or has tried to save. */
export class VisitedFields {
  /** By control, for its own field and for one that it is a part of: `true`, or the values that were saved. */
  readonly #own = new WeakMap<Element, true | string>();
  readonly #combined = new WeakMap<Element, true | string>();

  #statesFor({ spec }: BoundField): WeakMap<Element, true | string> {
    return spec.combine ? this.#combined : this.#own;
  }

  add(field: BoundField): void {
    for (const control of field.controls) this.#statesFor(field).set(control, true);
  }

  /** After a save, a field keeps its message until the page clears it for the next record. */
  addWhileUnchanged(field: BoundField): void {
    const values = JSON.stringify(valuesOf(field));
    for (const control of field.controls) this.#statesFor(field).set(control, values);
  }

  drop(field: BoundField): void {
    for (const control of field.controls) this.#statesFor(field).delete(control);
  }

  has(field: BoundField): boolean {
    const state = field.controls.map((control) => this.#statesFor(field).get(control)).find(Boolean);
    return state === true || (state !== undefined && state === JSON.stringify(valuesOf(field)));
  }
}
