import { parse } from "csv-parse/sync";
import type { Columns } from "./columns.ts";
import { DataError } from "./source.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SEARCHED = 50;

/** No text holds it, so a file of one column keeps the commas in its values. */
const NO_DELIMITER = "\uffff";

export const LINE_ENDS = ["\r\n", "\n", "\r"];

export interface Header {
  /** Where it starts in the text, and on which line. */
  offset: number;
  line: number;
  delimiter: string;
  /** Whether the file puts spaces around its delimiters, which then are no part of the values. */
  isPadded: boolean;
}

function firstRecord(text: string, delimiter: string, trim: boolean): string[] {
  try {
    return parse(text, { delimiter, trim, record_delimiter: LINE_ENDS, relax_quotes: true, to: 1 })[0] ?? [];
  } catch {
    // A title need not be CSV.
    return [];
  }
}

/** The line and delimiter with which the most cells name a field. Whatever stands above it is a title. */
export function findHeader(head: string, columns: Columns, chosen: string | undefined): Header {
  const starts = [
    0,
    ...[...head.matchAll(/\r\n|\n|\r/g)].slice(0, LINES_SEARCHED).map((end) => end.index + end[0].length),
  ];
  let best: (Header & { matches: number; width: number }) | undefined;
  for (const [index, offset] of starts.entries()) {
    for (const delimiter of chosen ? [chosen] : DELIMITERS) {
      const cells = firstRecord(head.slice(offset), delimiter, false);
      const names = new Set(cells.map((cell) => columns.nameOf(cell.replace(/^\s+"(.*)"\s*$/s, "$1"))));
      const matches = names.size - (names.has(undefined) ? 1 : 0);
      const line = index + 1;
      // A title may be the name of one field, but a header is as wide as the table.
      const isWider =
        best && matches === best.matches && cells.length > best.width && (line === best.line || best.width === 1);
      if (matches <= (best?.matches ?? 0) && !isWider) continue;
      const isPadded = cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(" "));
      best = {
        offset,
        line,
        delimiter: chosen ?? (cells.length > 1 ? delimiter : NO_DELIMITER),
        isPadded,
        matches,
        width: cells.length,
      };
    }
  }
  if (best) return best;
  if (head.includes("\0")) throw new DataError("the file is not text. Save it as CSV, JSON or JSON Lines.");
  throw new DataError(
    `none of the first ${LINES_SEARCHED} lines is a header that names a field of the form (${columns.expected}). Check the header, --form and --delimiter.`,
  );
}
