import type { Result } from "../../engine/types.ts";
import { oneLine, spellOut } from "../../reports/visible.ts";

export interface InvalidRow {
  /** Counts records from 1. */
  row: number;
  line: number;
  errors: Result["errors"];
}

/** Rows are printed as they are found, so the totals come last. */
interface Format {
  row(invalid: InvalidRow, isFirst: boolean): string;
  end(rows: number, invalid: number): string;
}

const JSON_START = '{\n  "formproof": 1,\n  "invalid": [';

function counted(rows: number): string {
  return `${rows.toLocaleString("en")} ${rows === 1 ? "row" : "rows"}`;
}

export const FORMATS: Record<"text" | "json", Format> = {
  text: {
    row({ row, line, errors }): string {
      const lines = Object.entries(errors).flatMap(([field, failures]) =>
        failures.map(({ rule, message }) => `  ${oneLine(`${field}: ${message} [${rule}]`)}\n`),
      );
      return `Row ${row} (line ${line})\n${lines.join("")}`;
    },
    end: (rows, invalid) =>
      invalid > 0
        ? `\n${counted(rows)}, ${invalid.toLocaleString("en")} invalid\n`
        : `${counted(rows)}, none invalid\n`,
  },
  json: {
    row: ({ row, errors }, isFirst) =>
      `${isFirst ? JSON_START : ","}\n    ${spellOut(JSON.stringify({ row, errors }))}`,
    end: (rows, invalid) => `${invalid > 0 ? "\n  " : JSON_START}],\n  "rows": ${rows}\n}\n`,
  },
};

/** Waits for a slow reader, so that output does not pile up in memory. False once nobody reads any more. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}
