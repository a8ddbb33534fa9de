import type { Columns } from "../columns.ts";
import { chooseHeader, LINES_SEARCHED, noHeader } from "../header.ts";
import { joinBytes, peek } from "../source.ts";
import { DataError, type Grid, type Line, type ReadOptions } from "../types.ts";
import { Archive, checkPackedSize } from "./archive.ts";
import { readBook, type Sheet } from "./book.ts";
import { sheetLines } from "./sheet.ts";

/** A zip archive has its table of contents at its end, so all of it is needed first. */
async function allOf(pieces: AsyncIterable<Uint8Array>, size = 0): Promise<Uint8Array> {
  checkPackedSize(size);
  const parts: Uint8Array[] = [];
  let read = 0;
  for await (const piece of pieces) {
    read += piece.length;
    checkPackedSize(read);
    parts.push(piece);
  }
  return joinBytes(parts);
}

function candidates(sheets: Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const named = sheets.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (named.length > 0) return named;
  throw new DataError("records_noSheet", { name: wanted, sheets: sheets.map(({ name }) => name).join(", ") });
}

/** Gives nothing if the sheet has no header. */
async function* fromHeader(batches: AsyncGenerator<Line[]>, columns: Columns | undefined): AsyncGenerator<Line[]> {
  const head: Line[] = [];
  while (head.length < LINES_SEARCHED) {
    const batch = await batches.next();
    if (batch.done) break;
    for (const line of batch.value) head.push(line);
  }
  const rows = head.slice(0, LINES_SEARCHED).map(({ cells }) => cells);
  const header = chooseHeader(rows, columns);
  if (!header) return void (await batches.return(undefined));
  yield head.slice(header.index);
  yield* batches;
}

/** The chosen sheet, or else the first on show that has a header. */
export async function openWorkbook(
  pieces: AsyncIterable<Uint8Array>,
  size: number | undefined,
  columns: Columns | undefined,
  { sheet: wanted, onProgress }: ReadOptions,
): Promise<Grid> {
  const archive = await Archive.open(await allOf(pieces, size));
  const book = await readBook(archive);
  for (const sheet of candidates(book.sheets, wanted)) {
    const { head, pieces: lines } = await peek(fromHeader(sheetLines(archive, book, sheet, onProgress), columns), []);
    if (head.length > 0) return { lines, sheet: { name: sheet.name, all: book.sheets.map(({ name }) => name) } };
  }
  throw noHeader(columns);
}
