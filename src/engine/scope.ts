import type { Data, Scope } from "../rules/dialect.ts";
import type { Row } from "../rules/keys.ts";
import { isEmpty, textOf } from "../rules/values/text.ts";
import { ABSENT, type Lookup } from "./lookup.ts";
import type { Setup } from "./setup.ts";
import type { RunOptions } from "./types.ts";

export const NO_ROW: Row = [];

/** One pass over one record. It moves from field to field, so what must outlast a move takes a copy with `at`. */
export class Run implements Scope {
  readonly setup: Setup;
  readonly data: Data;
  readonly options: RunOptions;
  name = "";
  row: Row = NO_ROW;
  /** Gathered once, since each row of a long table may ask. */
  #lists: Map<string, Map<string, unknown[]>> | undefined;

  constructor(setup: Setup, data: Data, options: RunOptions) {
    this.setup = setup;
    this.data = data;
    this.options = options;
  }

  at(name: string): Run {
    const run = new Run(this.setup, this.data, this.options);
    run.name = name;
    run.row = this.row;
    this.#lists ??= new Map();
    run.#lists = this.#lists;
    return run;
  }

  /** Seen from outside its rows, a repeated field is the list of all its values. */
  get(key: string): unknown {
    const lookup = this.setup.lookup(key);
    if (lookup.stars <= this.row.length) return this.read(lookup, this.row);
    const id = `${this.row.length} ${key}`;
    this.#lists ??= new Map();
    const lists = this.#lists.get(id) ?? this.#listsByOuterRow(lookup);
    this.#lists.set(id, lists);
    return lists.get(JSON.stringify(this.row)) ?? [];
  }

  #listsByOuterRow(lookup: Lookup): Map<string, unknown[]> {
    const lists = new Map<string, unknown[]>();
    for (const row of lookup.rows(this.data)) {
      const outer = JSON.stringify(row.slice(0, this.row.length));
      const list = lists.get(outer) ?? [];
      for (const item of [this.read(lookup, row) ?? []].flat()) list.push(item);
      lists.set(outer, list);
    }
    return lists;
  }

  has(key: string): boolean {
    return this.setup.lookup(key).find(this.data, this.row) !== ABSENT;
  }

  read(lookup: Lookup, row: Row): unknown {
    const { combinations } = this.setup;
    const combination = combinations.size > 0 ? combinations.get(lookup) : undefined;
    if (combination) {
      const parts = combination.parts.map((part) => part.find(this.data, row));
      // A data file may hold the whole value in one column.
      if (parts.some((part) => part !== ABSENT)) return joinParts(parts, combination.join);
    }
    const direct = lookup.isDirect ? this.data[lookup.key] : undefined;
    if (typeof direct === "string") return direct;
    const found = direct === undefined ? lookup.find(this.data, row) : direct;
    if (Array.isArray(found) && found.length <= 1 && !this.setup.keepsList(lookup.key)) return found[0] ?? "";
    return found === ABSENT ? undefined : found;
  }

  now(): Date {
    return this.setup.options.now();
  }

  today(): number {
    return this.setup.dayOf(this.now());
  }

  isPlain(key?: string): boolean {
    return this.options.isPlain?.(key === undefined ? this.name : this.setup.lookup(key).name(this.row)) ?? false;
  }
}

function joinParts(parts: unknown[], join: (texts: string[]) => string): string {
  const texts = parts.map((part) => [part].flat().map(textOf).join(","));
  return texts.every(isEmpty) ? "" : join(texts);
}
