import type { Columns } from "./columns.ts";
import { DataError, type Grid, type Line, type Row } from "./types.ts";

/** Not data: the Ctrl-Z with which DOS programs end a file, and a Markdown fence. */
const FILLERS = ["", "\x1a", "```"];

export const isBlankCell = (cell: string): boolean => FILLERS.includes(cell.trim()) || /^```\w+$/.test(cell);

/** With no form to go by, each header names itself. */
export function nameOfColumn(header: string, columns: Columns | undefined): string | undefined {
  return columns ? columns.nameOf(header) : header.trim().replace(/\s+/g, " ") || undefined;
}

function namesOf(headers: string[], columns: Columns | undefined): (string | undefined)[] {
  const names = Array.from(headers, (header = "") => nameOfColumn(header, columns));
  for (const [index, name] of names.entries()) {
    const first = names.indexOf(name);
    if (name === undefined || first === index) continue;
    const [one, other] = [headers[first] ?? "", headers[index] ?? ""];
    throw new DataError("records_twoColumns", { first: first + 1, one, second: index + 1, other, name });
  }
  return names;
}

function toRow({ cells, line, plain, uncalculated }: Line, names: readonly (string | undefined)[]): Row {
  const [name] = uncalculated?.flatMap((column) => names[column] ?? []) ?? [];
  if (name !== undefined) throw new DataError("records_uncalculated", { line, name });
  const data: Row["data"] = Object.create(null);
  for (const [index, name] of names.entries()) if (name !== undefined) data[name] = cells[index] ?? "";
  return { data, line, plain: plain?.flatMap((column) => names[column] ?? []) };
}

/** The records under a table's header. */
export async function* rowsOf({ lines, sheet }: Grid, columns: Columns | undefined): AsyncGenerator<Row[]> {
  let names: (string | undefined)[] | undefined;
  for await (const batch of lines) {
    const rows: Row[] = [];
    for (const each of batch) {
      const { cells, line } = each;
      // In a sheet, a note beside the table cannot have shifted the cells before it.
      if (names && !sheet && cells.length > names.length && !cells.slice(names.length).every(isBlankCell))
        throw new DataError("records_tooWide", { line, cells: cells.length, columns: names.length });
      if (names) rows.push(toRow(each, names));
      else names = namesOf(cells, columns);
    }
    yield rows;
  }
}
