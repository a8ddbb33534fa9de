import { parse } from "csv-parse/sync";
import type { Columns } from "./columns.ts";
import { isBlankCell } from "./rows.ts";
import { DataError } from "./types.ts";

const DELIMITERS = [",", ";", "\t", "|"];
export const LINES_SEARCHED = 50;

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

/** A row that may be the header, and how well it would do. */
interface Candidate {
  index: number;
  score: number;
  width: number;
}

/** The row in which the most cells name a field. */
function byNames(rows: readonly string[][], columns: Columns): Candidate | undefined {
  let best: Candidate | undefined;
  for (const [index, cells] of rows.entries()) {
    const names = new Set(Object.values(cells).map((cell) => columns.nameOf(cell.replace(/^\s+"(.*)"\s*$/s, "$1"))));
    const score = names.size - (names.has(undefined) ? 1 : 0);
    // A title may be the name of one field, but a header is as wide as the table.
    const isWider = best?.score === score && best.width === 1 && cells.length > 1;
    if (score > (best?.score ?? 0) || isWider) best = { index, score, width: cells.length };
  }
  return best;
}

function commonest(numbers: readonly number[]): number {
  const groups = new Map<number, number>();
  for (const number of numbers) groups.set(number, (groups.get(number) ?? 0) + 1);
  return [...groups].sort(([a, often], [b, asOften]) => asOften - often || b - a)[0]?.[0] ?? 0;
}

/** The first row that reaches as far as most do. Its score is the share of the rows from it on that are as wide. */
function byShape(rows: readonly string[][]): Candidate | undefined {
  const filled = rows.map((cells) => cells.filter((cell) => !isBlankCell(cell)).length);
  const reaches = rows.map((cells) => cells.findLastIndex((cell = "") => !isBlankCell(cell)) + 1);
  const usual = commonest(reaches.filter(Boolean));
  const fullest = Math.min(Math.max(...filled), usual);
  const index = reaches.findIndex((reach, at) => reach >= usual && (filled[at] ?? 0) * 2 > fullest);
  const width = rows[index]?.length;
  if (!width || usual === 0) return undefined;
  const table = rows.filter((_, at) => at >= index && filled[at]);
  const alike = table.filter((cells) => cells.length === width).length / table.length;
  return { index, width, score: width > 1 ? alike - index / LINES_SEARCHED / 2 : 0 };
}

/** Which of a table's first rows is its header. Whatever stands above it is a title. */
export function chooseHeader(rows: readonly string[][], columns: Columns | undefined): Candidate | undefined {
  return columns ? byNames(rows, columns) : byShape(rows);
}

export function noHeader(columns: Columns | undefined): DataError {
  if (!columns) return new DataError("records_empty");
  return new DataError("records_noHeader", { lines: LINES_SEARCHED, fields: columns.expected });
}

function firstRecord(text: string, delimiter: string): string[] {
  try {
    return parse(text, { delimiter, record_delimiter: LINE_ENDS, relax_quotes: true, to: 1 })[0] ?? [];
  } catch {
    // A title need not be CSV.
    return [];
  }
}

/** The line and the delimiter that make the best header. Excel's `sep=;` is none. */
export function findHeader(head: string, columns: Columns | undefined, chosen: string | undefined): Header {
  const ends = [...head.matchAll(/\r\n|\n|\r/g)].slice(0, LINES_SEARCHED);
  const starts = [0, ...ends.map((end) => end.index + end[0].length)];
  const candidates = (chosen ? [chosen] : DELIMITERS).flatMap((delimiter) => {
    const rows = starts.map((offset) =>
      head.startsWith("sep=", offset) ? [] : firstRecord(head.slice(offset), delimiter),
    );
    const found = chooseHeader(rows, columns);
    return found ? [{ ...found, delimiter, cells: rows[found.index] ?? [] }] : [];
  });
  const isNarrow = ({ width }: Candidate): number => Number(width === 1);
  const [best] = candidates.sort(
    (a, b) => b.score - a.score || isNarrow(a) - isNarrow(b) || a.index - b.index || b.width - a.width,
  );
  if (head.includes("\0") && !(best && columns)) throw new DataError("records_notText");
  if (!best) throw noHeader(columns);
  const { index, cells, delimiter, width } = best;
  return {
    offset: starts[index] ?? 0,
    line: index + 1,
    delimiter: chosen ?? (width > 1 ? delimiter : NO_DELIMITER),
    isPadded: width > 1 && cells.slice(1).every((cell) => cell.startsWith(" ")),
  };
}
