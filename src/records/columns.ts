import type { FormField } from "../engine/types.ts";
import { nearestName } from "../rules/error.ts";
import { fillKey, keyMatcher } from "../rules/keys.ts";

/** A JSON file may have new keys in every record. */
const MOST_REMEMBERED = 10_000;

function folded(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .toLowerCase();
}

/** As a label is matched in the page. */
function loose(name: string): string {
  return folded(name).replace(/[\s*:_-]/g, "");
}

function rootOf(key: string): string {
  return key.replace(/(?<=.)[.[].*/s, "");
}

/** Tells which field a header, or a key of a JSON record, stands for. */
export class Columns {
  readonly #fields: readonly FormField[];
  readonly #keys: string[];
  readonly #names = new Map<string, string | undefined>();

  constructor(fields: readonly FormField[]) {
    this.#fields = fields;
    const keys = fields.flatMap(({ key, reads }) => [key, ...reads]);
    this.#keys = [...new Set([...keys, ...keys.map(rootOf)])];
  }

  /** The name under which the rules look for the column's values. */
  nameOf(header: string): string | undefined {
    if (this.#names.has(header)) return this.#names.get(header);
    const name = this.#find(header);
    if (this.#names.size < MOST_REMEMBERED) this.#names.set(header, name);
    return name;
  }

  /** The fields that none of the headers so far stood for, each with a header that comes close. */
  missing(): { key: string; nearest: string | undefined }[] {
    const found = [...this.#names.values()].filter((name) => name !== undefined);
    const spare = [...this.#names.keys()].filter((header) => this.#names.get(header) === undefined);
    const isMissing = (key: string): boolean => !found.some((name) => name === rootOf(key) || keyMatcher(key)(name));
    const own = this.#fields.flatMap(({ key, spec }) => (isMissing(key) ? (spec.combine?.fields ?? [key]) : []));
    // A formula passes while a field that it needs is empty, so a column that only a rule names must be missed too.
    const named = this.#fields.flatMap(({ references }) =>
      references.flatMap(({ key, by, listed, instead }) =>
        listed || by === "combine" || by === "present" || (instead && !isMissing(instead)) ? [] : key,
      ),
    );
    const keys = [...own, ...named];
    return [...new Set(keys)].filter(isMissing).map((key) => ({ key, nearest: nearestName(key, spare) }));
  }

  get hasMatch(): boolean {
    return [...this.#names.values()].some((name) => name !== undefined);
  }

  /** The same fields, with no header seen yet. */
  fresh(): Columns {
    return new Columns(this.#fields);
  }

  /** For a message that says what was looked for. */
  get expected(): string {
    const keys = this.#fields.map(({ key }) => key);
    return keys.slice(0, 8).join(", ") + (keys.length > 8 ? ", …" : "");
  }

  #find(header: string): string | undefined {
    const exact = this.#keys.find((key) => key === header.trim());
    if (exact !== undefined) return exact;
    const name = folded(header);
    for (const key of this.#keys) {
      const row = keyMatcher(folded(key))(name);
      if (row) return fillKey(key, row);
    }
    const label = loose(header);
    const isLabelled = ({ key, spec }: FormField): boolean =>
      [key, spec.label, spec.display].some((text) => text && loose(text) === label);
    const labelled = this.#fields.filter((field) => !field.key.includes("*") && isLabelled(field));
    return labelled.length === 1 ? labelled[0]?.key : undefined;
  }
}
