import { memo } from "../model/memo.ts";
import { type Data, type Scope, SHORT_TEXT, type Table } from "../rules/dialect.ts";
import type { Row } from "../rules/keys.ts";
import { isEmpty, textOf } from "../rules/values/text.ts";
import { tidied } from "../rules/values/tidy.ts";
import { ABSENT, type Lookup } from "./lookup.ts";
import type { Setup } from "./setup.ts";
import type { RunOptions } from "./types.ts";

export const NO_ROW: Row = [];

/** What was worked out across the rows of one record, by what asked for it and then by the outer row. */
type Worked = Map<Table | string, { rows: Map<string, Run[]>; results: Map<string, unknown> }>;

const workedFor = memo((_allRows: Data): Worked => new Map());

/** One pass over one record. It moves from field to field, so what must outlast a move takes a copy with `at`. */
export class Run implements Scope {
  readonly setup: Setup;
  readonly data: Data;
  readonly options: RunOptions;
  name = "";
  row: Row = NO_ROW;
  place: number | undefined;
  /** Set in a row of a table whose fields hold lists, so that `get` gives the item at `place`. */
  #takesItems = false;
  #worked: Worked | undefined;
  /** What was worked out from this `data`, by what did the work and then by what it was given. */
  #kept: Map<object, Map<unknown, unknown>> | undefined;

  constructor(setup: Setup, data: Data, options: RunOptions) {
    this.setup = setup;
    this.data = data;
    this.options = options;
    this.place = options.place;
  }

  at(name: string, data: Data = this.data, row: Row = this.row): Run {
    const run = new Run(this.setup, data, this.options);
    run.name = name;
    run.row = row;
    run.#worked = this.#workedOut();
    if (data === this.data) run.#kept = this.#kept ??= new Map();
    return run;
  }

  #keep<Result>(worker: object, given: unknown, work: () => Result): Result {
    this.#kept ??= new Map();
    const results = this.#kept.get(worker) ?? new Map();
    if (!results.has(given)) this.#kept.set(worker, results.set(given, work()));
    return results.get(given);
  }

  once<Value, Result>(work: (value: Value, scope: Scope) => Result, value: Value): Result {
    const isLarge = typeof value === "string" ? value.length > SHORT_TEXT : Array.isArray(value);
    return isLarge ? this.#keep(work, value, () => work(value, this)) : work(value, this);
  }

  #workedOut(): Worked {
    this.#worked ??= this.options.allRows ? workedFor(this.options.allRows) : new Map();
    return this.#worked;
  }

  /** Seen from outside its rows, a repeated field is the list of all its values. */
  get(key: string): unknown {
    const lookup = this.setup.lookup(key);
    const direct = lookup.isDirect && !this.setup.isDerived(lookup) && this.data[lookup.key];
    if (typeof direct === "string") return direct;
    const sharedStars = this.row.length;
    if (lookup.stars > sharedStars) {
      const values = (rows: readonly Scope[]): unknown[] => rows.flatMap((row) => row.get(key) ?? []);
      return this.acrossRows({ keys: [key], sharedStars }, values, `${sharedStars} ${key}`);
    }
    const value = this.setup.isDerived(lookup)
      ? this.#keep(lookup, lookup.name(this.row), () => this.read(lookup, this.row))
      : this.read(lookup, this.row);
    return this.#takesItems && Array.isArray(value) && value.length > 1 ? value[this.place ?? 0] : value;
  }

  acrossRows<Result>(table: Table, work: (rows: readonly Scope[]) => Result, id: Table | string = table): Result {
    const worked = this.#workedOut();
    const known = worked.get(id) ?? { rows: this.#rowsByOuterRow(table), results: new Map() };
    worked.set(id, known);
    const outer = outerRow(this.row, table);
    if (!known.results.has(outer)) known.results.set(outer, work(known.rows.get(outer) ?? []));
    return known.results.get(outer);
  }

  #rowsByOuterRow(table: Table): Map<string, Run[]> {
    const whole = this.at(this.name, this.options.allRows, NO_ROW);
    const lookup = this.setup.lookup(table.keys[0] ?? "");
    if (lookup.stars === 0) return new Map([["", whole.#listedRows(table)]]);
    const groups = new Map<string, Run[]>();
    for (const row of whole.rowsOf(lookup)) {
      const outer = outerRow(row, table);
      const group = groups.get(outer) ?? [];
      group.push(whole.at(lookup.name(row), whole.data, row));
      groups.set(outer, group);
    }
    return groups;
  }

  /** Rows that all have the same names, such as `qty[]`, give each name a list. */
  #listedRows({ keys }: Table): Run[] {
    const lengths = keys.map((key) => this.get(key)).map((value) => (Array.isArray(value) ? value.length : 1));
    return Array.from({ length: Math.max(1, ...lengths) }, (_, place) => {
      const run = this.at(this.name);
      run.place = place;
      run.#takesItems = true;
      return run;
    });
  }

  rowsOf(lookup: Lookup): Row[] {
    if (lookup.stars === 0) return [NO_ROW];
    const part = this.setup.combinations.get(lookup)?.parts.find(({ stars }) => stars === lookup.stars);
    const rows = part?.rows(this.data);
    return rows?.length ? rows : lookup.rows(this.data);
  }

  earlierRecord(purpose: string, text: string): number | undefined {
    const { batch } = this.options;
    if (!batch) return undefined;
    const seen = batch.seen.get(purpose) ?? new Map<string, number>();
    batch.seen.set(purpose, seen);
    const first = seen.get(text);
    if (first === undefined) seen.set(text, batch.row);
    return first === batch.row ? undefined : first;
  }

  has(key: string): boolean {
    return this.setup.lookup(key).find(this.data, this.row) !== ABSENT;
  }

  read(lookup: Lookup, row: Row): unknown {
    const value = this.#readAsGiven(lookup, row);
    return this.setup.tidies.size > 0 ? this.#tidied(value, lookup, row) : value;
  }

  #tidied(value: unknown, lookup: Lookup, row: Row): unknown {
    const steps = this.setup.tidies.get(lookup);
    if (!steps || this.options.isFinal?.(lookup.name(row))) return value;
    const tidy = (item: unknown): unknown => (typeof item === "string" ? tidied(item, steps) : item);
    return Array.isArray(value) ? value.map(tidy) : tidy(value);
  }

  #readAsGiven(lookup: Lookup, row: Row): unknown {
    const { combinations } = this.setup;
    const combination = combinations.size > 0 ? combinations.get(lookup) : undefined;
    if (combination) {
      const parts = combination.parts.map((part) => this.#tidied(part.find(this.data, row), part, row));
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

function outerRow(row: Row, { sharedStars }: Table): string {
  return sharedStars === 0 ? "" : JSON.stringify(row.slice(0, sharedStars));
}

function joinParts(parts: unknown[], join: (texts: string[]) => string): string {
  const texts = parts.map((part) => [part].flat().map(textOf).join(","));
  return texts.every(isEmpty) ? "" : join(texts);
}
