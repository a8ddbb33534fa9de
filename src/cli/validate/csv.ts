import { type CsvError, parse } from "csv-parse";
import type { Columns } from "./columns.ts";
import { findHeader, LINE_ENDS } from "./header.ts";
import { countLines, DataError, LONGEST_RECORD, type Row, type Source } from "./source.ts";

const CAUSES: Readonly<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: "opens a quote that is never closed",
  CSV_MAX_RECORD_SIZE: `is longer than ${LONGEST_RECORD / 1e6} MB; a quote is probably not closed`,
};

/** Not data: the Ctrl-Z with which DOS programs end a file, and the end of a Markdown fence. */
const FILLERS = ["", "\x1a", "```"];

const isBlank = (cell: string): boolean => FILLERS.includes(cell.trim());

function namesOf(headers: string[], columns: Columns): (string | undefined)[] {
  const names = headers.map((header) => columns.nameOf(header));
  for (const [index, name] of names.entries()) {
    const first = names.indexOf(name);
    if (name === undefined || first === index) continue;
    throw new DataError(
      `columns ${first + 1} ("${headers[first]}") and ${index + 1} ("${headers[index]}") both stand for the field "${name}". Rename or remove one.`,
    );
  }
  return names;
}

function toRow(cells: string[], names: readonly (string | undefined)[], line: number): Row {
  if (cells.length > names.length && !cells.slice(names.length).every(isBlank)) {
    throw new DataError(
      `line ${line} has ${cells.length} cells, but the header has ${names.length}. A value that holds the delimiter needs quotes around it.`,
    );
  }
  const data: Row["data"] = Object.create(null);
  for (const [index, name] of names.entries()) if (name !== undefined) data[name] = cells[index] ?? "";
  return { data, line };
}

export async function* csvRows(source: Source, columns: Columns, delimiter: string | undefined): AsyncGenerator<Row[]> {
  const header = findHeader(source.head, columns.fresh(), delimiter);
  // The parser makes an Error for each row of another width, and its stack would cost far more than the row.
  Error.stackTraceLimit = 0;
  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: LINE_ENDS,
    trim: header.isPadded,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: LONGEST_RECORD,
  });
  let { line, offset } = header;
  let names: (string | undefined)[] | undefined;
  const records: string[][] = [];
  parser.on("data", (cells) => records.push(cells));
  const ended = new Promise<CsvError | undefined>((resolve) => parser.on("end", resolve).on("error", resolve));

  function takeRows(error: Error | null | undefined): Row[] {
    const rows: Row[] = [];
    for (const cells of records.splice(0)) {
      if (!names) names = namesOf(cells, columns);
      else if (!cells.every(isBlank)) rows.push(toRow(cells, names, line));
      line += cells.reduce((sum, cell) => sum + countLines(cell), 1);
    }
    // The parser's own message quotes the data.
    if (error)
      throw new DataError(
        `the record at line ${line} ${CAUSES[(error as CsvError).code] ?? "has text after a closing quote"}.`,
      );
    return rows;
  }

  for await (const piece of source.pieces) {
    yield takeRows(await new Promise((resolve) => parser.write(piece.slice(offset), resolve)));
    offset = 0;
  }
  parser.end();
  yield takeRows(await ended);
}
