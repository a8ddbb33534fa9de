import { compileForm } from "../../engine/complete.ts";
import type { FormValidator } from "../../engine/types.ts";
import { Failure } from "../failure.ts";
import { choice, parseFlags } from "../flags.ts";
import { loadProfiles } from "../profile-file.ts";
import { note } from "../terminal.ts";
import { Columns } from "./columns.ts";
import { csvRows } from "./csv.ts";
import { chooseForm } from "./form.ts";
import { jsonRows, looksLikeJson } from "./json.ts";
import { FORMATS, print } from "./output.ts";
import { DataError, openSource, type Row, type Source } from "./source.ts";

const FLAGS = {
  profile: { type: "string" },
  form: { type: "string" },
  format: { type: "string", default: "text" },
  encoding: { type: "string" },
  delimiter: { type: "string" },
} as const;

/** Results often end up in a CI log, so they repeat nothing of the data. */
const RUN_OPTIONS = { quoteValues: false };

function rowsOf(path: string, source: Source, columns: Columns, delimiter: string | undefined): AsyncIterable<Row[]> {
  const isLines = /\.(?:jsonl|ndjson)$/i.test(path);
  if (isLines || /\.json$/i.test(path) || looksLikeJson(source.head)) return jsonRows(source, columns, !isLines);
  return csvRows(source, columns, delimiter === "tab" || delimiter === "\\t" ? "\t" : delimiter);
}

async function check(
  batches: AsyncIterable<Row[]>,
  validator: FormValidator,
  columns: Columns,
  format: keyof typeof FORMATS,
): Promise<number> {
  let rows = 0;
  let invalid = 0;
  for await (const batch of batches) {
    if (batch.length > 0 && !columns.hasMatch)
      throw new DataError(`no key of its records names a field of the form (${columns.expected}). Check --form.`);
    let text = "";
    for (const { data, line } of batch) {
      rows++;
      const { valid, errors } = validator.validate(data, RUN_OPTIONS);
      if (!valid) text += FORMATS[format].row({ row: rows, line, errors }, invalid++ === 0);
    }
    if (text && !(await print(text))) return 1;
  }
  await print(FORMATS[format].end(rows, invalid));
  for (const { key, nearest } of rows > 0 ? columns.missing() : []) {
    note(`Note: the file has no "${key}", which was taken as empty.${nearest ? ` Is "${nearest}" meant?` : ""}`);
  }
  return invalid > 0 ? 1 : 0;
}

export async function validate(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const [path, extra] = positionals;
  if (path === undefined || extra !== undefined)
    throw new Failure("validate takes one CSV, JSON or JSON Lines file, or - for standard input.");
  if (flags.profile === undefined) throw new Failure("validate needs --profile FILE, which holds the rules.");
  const format = choice("--format", flags.format, ["text", "json"]);
  const { profile, form } = chooseForm(loadProfiles(flags.profile), flags.form);
  const validator = compileForm({ ...profile, mode: "block" }, form);
  const columns = new Columns(validator.fields);
  const remotes = new Set(validator.fields.flatMap((field) => field.remotes));
  if (remotes.size > 0)
    note(`Note: no value is sent anywhere, so these remote checks are left out: ${[...remotes].join(", ")}.`);
  try {
    const source = await openSource(path, flags.encoding);
    return await check(rowsOf(path, source, columns, flags.delimiter), validator, columns, format);
  } catch (error) {
    throw error instanceof DataError
      ? new Failure(`${path === "-" ? "standard input" : path}: ${error.message}`)
      : error;
  }
}
