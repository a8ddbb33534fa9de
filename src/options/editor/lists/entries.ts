import type { List } from "../../../model/profile.ts";

/** The entries in some columns of a table, the values first. A repeat, and a row without a value, add nothing. */
export function listFrom(rows: readonly string[][], columns: readonly number[]): List {
  const entries = rows.map((cells) => columns.map((column) => cells[column] ?? "")).filter(([value]) => value);
  if (columns.length === 1) return [...new Set(entries.flat())];
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}
