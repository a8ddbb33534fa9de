import type { Columns } from "./columns.ts";
import { csvLines } from "./csv.ts";
import { findHeader } from "./header.ts";
import { jsonRows, looksLikeJson } from "./json.ts";
import { rowsOf } from "./rows.ts";
import { openBytes, openText, type Source, signatureOf } from "./source.ts";
import { DataError, type DataFile, type Grid, type ReadOptions, type Records } from "./types.ts";

const ZIP = "504b0304";
/** The container of `.xls` files, in which Excel also puts an `.xlsx` that has a password. */
const COMPOUND = "d0cf11e0";

async function* reporting(
  { size }: DataFile,
  pieces: AsyncIterable<Uint8Array>,
  { onProgress }: ReadOptions,
): DataFile["bytes"] {
  let read = 0;
  for await (const piece of pieces) {
    read += piece.length;
    if (size) onProgress?.(read / size);
    yield piece;
  }
}

/** A file is told by its first bytes, whatever its name says. */
async function open(file: DataFile, columns: Columns | undefined, options: ReadOptions): Promise<Grid | Source> {
  const { head, pieces } = await openBytes(file);
  const signature = signatureOf(head);
  if (signature === COMPOUND) throw new DataError("records_encrypted");
  if (signature === ZIP) {
    const { openWorkbook } = await import("./workbook/index.ts");
    return openWorkbook(pieces, file.size, columns?.fresh(), options);
  }
  if (options.sheet !== undefined) throw new DataError("records_noSheets");
  return openText(reporting(file, pieces, options), options.encoding);
}

function csvGrid(source: Source, columns: Columns | undefined, { delimiter, hasNoTitle }: ReadOptions): Grid {
  if (hasNoTitle && delimiter) return { lines: csvLines(source, { offset: 0, line: 1, delimiter, isPadded: false }) };
  return { lines: csvLines(source, findHeader(source.head, columns?.fresh(), delimiter)) };
}

/** The table in a CSV file or a workbook. */
export async function openGrid(file: DataFile, options: ReadOptions): Promise<Grid> {
  const opened = await open(file, undefined, options);
  return "lines" in opened ? opened : csvGrid(opened, undefined, options);
}

/** The records of a CSV, JSON or JSON Lines file, or of a workbook. Without `columns`, all of theirs are read. */
export async function openRecords(
  file: DataFile,
  columns: Columns | undefined,
  options: ReadOptions,
): Promise<Records> {
  const opened = await open(file, columns, options);
  const { records } = options;
  const isLines = /\.(?:jsonl|ndjson)$/i.test(file.name);
  if ("head" in opened && (isLines || /\.json$/i.test(file.name) || looksLikeJson(opened.head)))
    return { batches: jsonRows(opened, columns, { records, mayBeWrapped: !isLines }) };
  if (records !== undefined) throw new DataError("records_notJson");
  const grid = "lines" in opened ? opened : csvGrid(opened, columns, options);
  return { batches: rowsOf(grid, columns), sheet: grid.sheet };
}
