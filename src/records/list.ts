import { type List, MAX_LIST_ENTRIES } from "../model/profile.ts";
import { DataError, type Grid } from "./types.ts";

/** A table that a list is to be taken from. */
export interface ListTable {
  rows: string[][];
  /** The line of its first row. What stands above was taken for a title. */
  firstLine: number;
  width: number;
}

export async function readListTable({ lines }: Grid): Promise<ListTable> {
  const table: ListTable = { rows: [], firstLine: 0, width: 0 };
  for await (const batch of lines) {
    for (const { cells, line, uncalculated } of batch) {
      if (uncalculated) throw new DataError("records_uncalculated", { line, name: (uncalculated[0] ?? 0) + 1 });
      table.firstLine ||= line;
      table.width = Math.max(table.width, cells.length);
      table.rows.push(Array.from(cells, (cell = "") => cell.trim()));
    }
    // One more, which may be a heading.
    if (table.rows.length > MAX_LIST_ENTRIES + 1) throw new DataError("records_listSize", { limit: MAX_LIST_ENTRIES });
  }
  return table;
}

/** The entries in some columns of a table, the values first. A repeat, and a row without a value, add nothing. */
export function listFrom(rows: readonly string[][], columns: readonly number[]): List {
  const entries = rows.map((cells) => columns.map((column) => cells[column] ?? "")).filter(([value]) => value);
  if (columns.length === 1) return [...new Set(entries.flat())];
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}
