import { isReachable } from "../../../dom/fields/face.ts";
import type { FieldFinder } from "../../../dom/fields/finder.ts";
import type { Field } from "../../../dom/fields/value.ts";
import { fillKey, keyMatcher } from "../../../rules/keys.ts";

export interface Located extends Field {
  name: string;
  /** What the stars of its key stand for. */
  row: string[];
  /** Its place among the fields of the same name, and how many of them there are. */
  place: number;
  namesakes: number;
}

/** The fields of a key that are not found by name or id. */
export type Pointer = (key: string) => Field[] | undefined;

function named(name: string, row: string[], fields: Field[]): Located[] {
  return fields.map((field, place) => ({ ...field, name, row, place, namesakes: fields.length }));
}

/** Finds the fields that a form's keys stand for. */
export class Locator {
  readonly finder: FieldFinder;
  readonly #pointer: Pointer;
  readonly #found = new Map<string, Map<string, Located[]>>();

  constructor(finder: FieldFinder, pointer: Pointer) {
    this.finder = finder;
    this.#pointer = pointer;
  }

  #search(key: string): Located[] {
    const pointed = this.#pointer(key);
    const stars = key.match(/\*/g);
    if (!stars) return named(key, [], pointed ?? this.finder.byKey(key));
    if (pointed) {
      return pointed.flatMap((field, index) => {
        const row = stars.map(() => String(index));
        return named(fillKey(key, row), row, [field]);
      });
    }
    const rowOf = keyMatcher(key);
    return this.finder.keys().flatMap((name) => {
      const row = rowOf(name);
      return row ? named(name, row, this.finder.byKey(name)) : [];
    });
  }

  #byName(key: string): Map<string, Located[]> {
    const found = this.#found.get(key) ?? Map.groupBy(this.#search(key), ({ name }) => name);
    this.#found.set(key, found);
    return found;
  }

  all(key: string): Located[] {
    return [...this.#byName(key).values()].flat();
  }

  /** What a rule of `field` means by `key`: the field in its own row, or from outside the rows all of them. */
  seenFrom(field: Located, key: string): Located[] {
    if (field.row.length === 0 && key.includes("*")) return this.all(key);
    const alike = this.#byName(key).get(fillKey(key, field.row)) ?? [];
    // In a table whose rows repeat the same names, the nth of one name goes with the nth of another.
    const inRow = alike.length === field.namesakes ? alike[field.place] : undefined;
    const chosen = inRow ?? alike.find(({ controls }) => controls.some(isReachable)) ?? alike[0];
    return chosen ? [chosen] : [];
  }
}
