import { MAX_FIELDS } from "../../profiles/limits.ts";
import { textOf } from "../../rules/values/text.ts";
import { DataError, type Exception, type Row } from "../types.ts";
import { type Proposal, propose } from "./propose.ts";

/** All values are held while rules are sought, so a longer file is learnt from as far as these allow. */
const MOST_RECORDS = 100_000;
const MOST_CELLS = 2_000_000;

export interface LearntRule extends Omit<Proposal, "exceptions"> {
  exceptions: Exception[];
}

export interface Learnt {
  records: number;
  /** Whether the file has more records than were read. */
  isPartial: boolean;
  columns: { header: string; rules: LearntRule[] }[];
}

/** A record's plain values. Those of a nested object go by their path; a list has no one value to learn from. */
function* cellsOf(data: object, path = ""): Generator<[header: string, text: string]> {
  for (const [key, value] of Object.entries(data)) {
    if (typeof value !== "object" || value === null) yield [path + key, textOf(value) ?? ""];
    else if (!Array.isArray(value) && !path) yield* cellsOf(value, `${key}.`);
  }
}

async function gather(
  batches: AsyncIterable<Row[]>,
): Promise<{ columns: Map<string, string[]>; lines: number[]; isPartial: boolean }> {
  const columns = new Map<string, string[]>();
  const lines: number[] = [];
  for await (const rows of batches) {
    for (const { data, line } of rows) {
      if (lines.length >= MOST_RECORDS || lines.length * columns.size >= MOST_CELLS)
        return { columns, lines, isPartial: true };
      for (const [header, text] of cellsOf(data)) {
        const values = columns.get(header) ?? [];
        values[lines.length] = text;
        columns.set(header, values);
      }
      if (columns.size > MAX_FIELDS) throw new DataError("records_tooManyColumns", { limit: MAX_FIELDS });
      lines.push(line);
    }
  }
  return { columns, lines, isPartial: false };
}

/** Proposes each column's rules, with the evidence for them. `onProgress` is told the share of the columns that are done. */
export async function learn(batches: AsyncIterable<Row[]>, onProgress?: (share: number) => void): Promise<Learnt> {
  const { columns, lines, isPartial } = await gather(batches);
  if (lines.length === 0) throw new DataError("records_noRecords");
  const learnt = [...columns].map(([header, held], place) => {
    onProgress?.(place / columns.size);
    const values = lines.map((_, index) => held[index] ?? "");
    const shown = (index: number): Exception => ({
      row: index + 1,
      line: lines[index] ?? 0,
      value: values[index] ?? "",
    });
    return {
      header,
      rules: propose(header, values).map((rule) => ({ ...rule, exceptions: rule.exceptions.map(shown) })),
    };
  });
  return { records: lines.length, isPartial, columns: learnt };
}
