import { createReadStream, statSync } from "node:fs";
import texts from "../../_locales/en/records.json" with { type: "json" };
import { fill } from "../model/text.ts";
import type { Columns } from "../records/columns.ts";
import { describeDataError } from "../records/describe.ts";
import { openRecords } from "../records/open.ts";
import { DataError, type DataFile, type ReadOptions, type Records, type RecordsTextKey } from "../records/types.ts";
import { Failure } from "./failure.ts";
import { withFile } from "./files.ts";
import { note } from "./terminal.ts";

export const DATA_FLAGS = {
  encoding: { type: "string" },
  delimiter: { type: "string" },
  sheet: { type: "string" },
  records: { type: "string" },
} as const;

/** The texts are shared with the options page, which has no flags. */
const FLAG_HINTS: Partial<Record<RecordsTextKey, string>> = {
  records_encodingUnknown: "Use --encoding, as in --encoding shift_jis or --encoding windows-1251.",
  records_encodingName: "Give --encoding a name such as utf-8, windows-1250 or shift_jis.",
  records_encodingMixed: "Or use --encoding.",
  records_noHeader: "Check --form, --sheet and --delimiter too.",
  records_noKeys: "Check --form and --records.",
  records_noSheet: "Give one of them to --sheet.",
  records_noSheets: "Leave out --sheet.",
  records_noList: "Check --records.",
  records_notJson: "Leave out --records.",
};

function dataFile(path: string): DataFile {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === "-" ? process.stdin : createReadStream(path);
    } catch (error) {
      withFile(path, () => {
        throw error;
      });
    }
  }
  return { name: path, size: path === "-" ? undefined : withFile(path, () => statSync(path).size), bytes: bytes() };
}

/** Hands a file's records to `use`, and turns what is wrong with the file into a `Failure`. `-` is standard input. */
export async function withRecords<Result>(
  path: string,
  columns: Columns | undefined,
  flags: Omit<ReadOptions, "onProgress">,
  use: (batches: Records["batches"]) => Promise<Result>,
): Promise<Result> {
  const delimiter = flags.delimiter === "tab" || flags.delimiter === "\\t" ? "\t" : flags.delimiter;
  try {
    const { batches, sheet } = await openRecords(dataFile(path), columns, { ...flags, delimiter });
    const others = flags.sheet === undefined ? sheet?.all.filter((name) => name !== sheet.name) : [];
    if (others?.length)
      note(`Note: only the sheet "${sheet?.name}" is read. --sheet chooses another: ${others.join(", ")}.`);
    return await use(batches);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const cause = describeDataError(error, (key, params) => fill(texts[key], params));
    throw new Failure(`${path === "-" ? "standard input" : path}: ${cause} ${FLAG_HINTS[error.code] ?? ""}`.trim());
  }
}
