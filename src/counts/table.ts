import type { DayCount } from "../model/counts.ts";
import type { TextParams } from "../model/text.ts";
import { csvText, unescapedCell } from "../reports/spreadsheet.ts";
import { tallyOf } from "./ledger.ts";

const NAMES = ["source", "day", "profile", "form", "field", "rule"] as const;
/** In the order of `OUTCOMES`. The headings are the same in every language, so that colleagues' files merge. */
const FIGURES = ["blocked", "corrected", "saved_anyway", "warned"];

export interface Unreadable {
  problem: "counts_noColumn" | "counts_badDay" | "counts_badFigure";
  params: TextParams;
}

export function countsCsv(counts: DayCount[]): string {
  const rows = counts
    .toSorted((a, b) => a.day.localeCompare(b.day))
    .map((count) => [
      ...NAMES.map((name) => count[name]),
      ...[count.blocked, count.corrected, count.savedAnyway, count.warned].map(String),
    ]);
  return csvText([[...NAMES, ...FIGURES], ...rows]);
}

/** A spreadsheet may have put slashes in a date. With the year last, nothing tells the day from the month. */
function dayIn(cell: string): string | undefined {
  const [, year, month = "", day = ""] = /^(\d{4})[-/](\d\d?)[-/](\d\d?)$/.exec(cell) ?? [];
  const written = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return new Date(written).toJSON()?.startsWith(written) ? written : undefined;
}

/** The counts in an exported table, header first, or what is wrong with its first bad row. */
export function readCounts([header = [], ...rows]: string[][]): DayCount[] | Unreadable {
  const headings = header.map((cell) => cell.toLowerCase().replace(" ", "_"));
  const column = [...NAMES, ...FIGURES].find((name) => !headings.includes(name));
  if (column) return { problem: "counts_noColumn", params: { column } };
  const counts: DayCount[] = [];
  for (const [index, cells] of rows.entries()) {
    const cellOf = (name = ""): string => unescapedCell(cells[headings.indexOf(name)] ?? "");
    // Files that were joined end to end repeat their header.
    if (cellOf("day") === header[headings.indexOf("day")]) continue;
    const [row, day] = [index + 2, dayIn(cellOf("day"))];
    const bad = FIGURES.find((name) => !/^\d{1,9}(?:\.0)?$/.test(cellOf(name)));
    if (!day) return { problem: "counts_badDay", params: { row } };
    if (bad) return { problem: "counts_badFigure", params: { row, column: bad } };
    const names = Object.fromEntries(NAMES.map((name) => [name, cellOf(name)])) as Pick<
      DayCount,
      (typeof NAMES)[number]
    >;
    counts.push({ ...names, day, ...tallyOf((at) => Number(cellOf(FIGURES[at]))) });
  }
  return counts;
}
