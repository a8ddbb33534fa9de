import type { Data } from "../rules/dialect.ts";
import { inBrackets, keyMatcher, keyPattern, type Row, starsIn } from "../rules/keys.ts";

/** Stands for a key that the data does not have, since a key may well hold undefined. */
export const ABSENT: unique symbol = Symbol("absent");

function child(parent: unknown, step: string): unknown {
  return typeof parent === "object" && parent !== null && Object.hasOwn(parent, step) ? (parent as Data)[step] : ABSENT;
}

/** Finds one key's values: under its literal name, as a page sends it, and else as a path into nested data. */
export class Lookup {
  readonly key: string;
  readonly stars: number;
  /** Whether `data[key]` can only be the data's own value. */
  readonly isDirect: boolean;
  readonly match: (name: string) => Row | undefined;
  readonly #steps: readonly string[];
  readonly #aroundStars: readonly string[];
  /** Matches any name in one of this key's rows. */
  readonly #inRow: RegExp | undefined;
  /** The same path with brackets for its dots, as a form sends it. */
  readonly #asSent: Lookup | undefined;
  /** Where the value is looked for first. */
  readonly #prefixed: Lookup | undefined;

  constructor(key: string, paths: boolean, prefixed?: Lookup) {
    this.key = key;
    this.#prefixed = prefixed;
    this.stars = paths ? starsIn(key) : 0;
    this.#aroundStars = key.split(/\*+/);
    this.isDirect = this.stars === 0 && !prefixed && !(key in Object.prototype);
    this.match = paths ? keyMatcher(key) : (name) => (name === key ? [] : undefined);
    this.#steps = paths && /[.[*]/.test(key) ? key.split(/[.[\]]+/).filter(Boolean) : [];
    const sent = paths ? inBrackets(key) : key;
    this.#asSent = sent === key ? undefined : new Lookup(sent, true);
    const row = this.stars > 0 ? /^(.*[.[]\*\]?)[.[][^*]*$/.exec(key)?.[1] : undefined;
    this.#inRow = row === undefined ? undefined : new RegExp(`^${keyPattern(row)}[.[]`);
  }

  name(row: Row): string {
    if (this.stars === 0) return this.key;
    let name = this.#aroundStars[0] as string;
    for (let star = 0; star < this.stars; star++) name += `${row[star] ?? "*"}${this.#aroundStars[star + 1]}`;
    return name;
  }

  /** The value, or `ABSENT`. */
  find(data: Data, row: Row): unknown {
    const prefixed = this.#prefixed ? this.#prefixed.find(data, row) : ABSENT;
    if (prefixed !== ABSENT) return prefixed;
    const literal = child(data, this.name(row));
    if (literal !== ABSENT || this.#steps.length === 0) return literal;
    const sent = this.#asSent ? child(data, this.#asSent.name(row)) : ABSENT;
    if (sent !== ABSENT) return sent;
    let star = 0;
    const fill = (step: string): string => step.replace(/\*+/g, () => row[star++] ?? "*");
    return this.#steps.reduce((value: unknown, step) => child(value, this.stars > 0 ? fill(step) : step), data);
  }

  /** The rows that the data has. A row counts though it lacks this key, as it does when a box is not ticked. */
  rows(data: Data): Row[] {
    if (this.#prefixed) return this.#prefixed.rows(data);
    const rows = new Map<string, Row>();
    const add = (row: Row | undefined): void =>
      void (row && rows.set(row.length > 1 ? row.join("\0") : (row[0] ?? ""), row));
    const sent = this.#asSent;
    for (const name of Object.keys(data)) add(this.#rowOf(name) ?? (sent ? sent.#rowOf(name) : undefined));
    this.#nestedRows(data, 0, []).forEach(add);
    return [...rows.values()];
  }

  #rowOf(name: string): Row | undefined {
    return this.#inRow?.exec(name)?.slice(1) ?? this.match(name);
  }

  #nestedRows(value: unknown, depth: number, row: Row): Row[] {
    if (row.length === this.stars) return [row];
    const step = this.#steps[depth];
    if (step === undefined || typeof value !== "object" || value === null) return [];
    if (!step.includes("*")) return this.#nestedRows(child(value, step), depth + 1, row);
    // A lone star at the top would take the flat names a second time.
    const match =
      step === "*" ? (name: string) => (depth > 0 || !/[.[]/.test(name) ? [name] : undefined) : keyMatcher(step);
    return Object.keys(value).flatMap((name) => {
      const found = match(name);
      return found ? this.#nestedRows(child(value, name), depth + 1, [...row, ...found]) : [];
    });
  }
}
