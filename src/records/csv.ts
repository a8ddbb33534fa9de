import { type CsvError, parse } from "csv-parse";
import { type Header, LINE_ENDS } from "./header.ts";
import { isBlankCell } from "./rows.ts";
import { countLines, type Source } from "./source.ts";
import { DataError, type Line, LONGEST_RECORD, type RecordsTextKey } from "./types.ts";

/** What is made of so few records is soon garbage, which is then cheap to collect. */
const BATCH = 256;

const CAUSES: Readonly<Record<string, RecordsTextKey>> = {
  CSV_QUOTE_NOT_CLOSED: "records_quoteOpen",
  CSV_MAX_RECORD_SIZE: "records_quoteLong",
};

export async function* csvLines(source: Source, header: Header): AsyncGenerator<Line[]> {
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
  const records: string[][] = [];
  parser.on("data", (cells) => records.push(cells));
  const ended = new Promise<CsvError | undefined>((resolve) => parser.on("end", resolve).on("error", resolve));

  function* takeLines(error: Error | null | undefined): Generator<Line[]> {
    while (records.length > 0) {
      const lines: Line[] = [];
      for (const cells of records.splice(0, BATCH)) {
        if (!cells.every(isBlankCell)) lines.push({ cells, line });
        line += cells.reduce((sum, cell) => sum + countLines(cell), 1);
      }
      yield lines;
    }
    // The parser's own message quotes the data.
    if (error)
      throw new DataError(CAUSES[(error as CsvError).code] ?? "records_afterQuote", {
        line,
        limit: LONGEST_RECORD / 1e6,
      });
  }

  for await (const piece of source.pieces) {
    yield* takeLines(await new Promise((resolve) => parser.write(piece.slice(offset), resolve)));
    offset = 0;
  }
  parser.end();
  yield* takeLines(await ended);
}
