import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import type { Columns } from "./columns.ts";
import { nameOfColumn } from "./rows.ts";
import type { Source } from "./source.ts";
import { DataError, LONGEST_RECORD, type RecordsTextKey, type Row } from "./types.ts";

/** Keeps the digits of a number too long for a double, such as a card number. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(digits: string): number {
    const number = Number(digits);
    return Number.isSafeInteger(number) || !/^-?\d+$/.test(digits) ? number : (digits as unknown as number);
  }
}

const CAUSES: [sign: RegExp, advice: RecordsTextKey][] = [
  [/^\s*```/, "records_jsonFence"],
  [/(?:^|\s)(?:\/[/*]|#)/, "records_jsonComment"],
  [/\b(?:NaN|Infinity|undefined|None|True|False)\b/, "records_jsonWord"],
  [/['“”]/, "records_jsonQuotes"],
];

function causeOf(text: string): RecordsTextKey {
  const outsideStrings = text.replace(/"(?:[^"\\]|\\.)*"?/g, "");
  return CAUSES.find(([sign]) => sign.test(outsideStrings))?.[1] ?? "records_jsonSyntax";
}

export function looksLikeJson(head: string): boolean {
  return /^\s*(?:\[\s*[{\]]|\{\s*["}])/.test(head);
}

/** For `{"total": 2, "data": [{…}, {…}]}`, the key of the list. A record has a field's key before any such list. */
function listKey(head: string, columns: Columns | undefined): string | undefined {
  let depth = 0;
  for (const { 0: token, 1: key, 2: list } of head.matchAll(/("(?:[^"\\]|\\.)*")(?:\s*:(?=(\s*\[\s*\{)|))?|[{}[\]]/g)) {
    if (key === undefined) depth += "{[".includes(token) ? 1 : -1;
    else if (depth === 1 && token !== key && columns?.nameOf(key.slice(1, -1)) !== undefined) return undefined;
    else if (depth === 1 && list && /^"[\w-]+"$/.test(key)) return key.slice(1, -1);
    if (depth === 0) break;
  }
  return undefined;
}

function isBlank(value: unknown): boolean {
  return value === null || (typeof value === "string" && value.trim() === "");
}

function toRow(record: unknown, columns: Columns | undefined, line: number): Row | undefined {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new DataError("records_notObject", { line });
  }
  const data: Row["data"] = Object.create(null);
  let isEmpty = true;
  for (const [key, value] of Object.entries(record)) {
    isEmpty &&= isBlank(value);
    const name = nameOfColumn(key, columns);
    if (name === undefined) continue;
    if (name in data) throw new DataError("records_twoKeys", { line, name });
    data[name] = value;
  }
  return isEmpty ? undefined : { data, line };
}

/** The steps to the records in a file that nobody has said more about. */
function likelyPath(head: string, columns: Columns | undefined, mayBeWrapped: boolean): string[] {
  if (head.trimStart().startsWith("[")) return ["*"];
  const key = mayBeWrapped ? listKey(head, columns?.fresh()) : undefined;
  return key === undefined ? [] : [key, "*"];
}

/** Reads an array of records, a list inside an object, or records one after another, as in JSON Lines. */
export async function* jsonRows(
  source: Source,
  columns: Columns | undefined,
  { records, mayBeWrapped }: { records: string | undefined; mayBeWrapped: boolean },
): AsyncGenerator<Row[]> {
  const given = records
    ?.replace(/^\$/, "")
    .split(/[.[\]/]+/)
    .filter(Boolean);
  const path = ["$", ...(given ? [...given, "*"] : likelyPath(source.head, columns, mayBeWrapped))];
  let hasRecords = false;
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({ paths: [path.join(".")], keepStack: false, separator: "" });
  const rows: Row[] = [];
  let [line, recordLine, depth, unfinished] = [1, 1, 0, 0];

  tokenizer.onToken = (token): void => {
    if (depth < path.length) recordLine = line;
    if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) depth++;
    else if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) depth--;
    parser.write(token);
  };
  parser.onValue = ({ value }): void => {
    const row = toRow(value, columns, recordLine);
    if (row) rows.push(row);
    hasRecords = true;
    unfinished = 0;
  };

  /** Without a text, ends the input. */
  function feed(text?: string): void {
    try {
      if (text === undefined) tokenizer.end();
      else tokenizer.write(text);
    } catch (error) {
      if (error instanceof DataError) throw error;
      // The parser's own message quotes the data.
      throw new DataError(causeOf(text ?? ""), {
        line,
        ...(depth >= path.length && recordLine < line && { start: recordLine }),
      });
    }
  }

  for await (const piece of source.pieces) {
    for (const text of piece.split(/(?<=\n)/)) {
      unfinished += text.length;
      feed(text);
      if (unfinished > LONGEST_RECORD)
        throw new DataError("records_tooLong", { line: recordLine, limit: LONGEST_RECORD / 1e6 });
      if (text.endsWith("\n")) line++;
    }
    yield rows.splice(0);
  }
  if (depth > 0) throw new DataError("records_cutShort", { line: recordLine });
  feed();
  if (records !== undefined && !hasRecords) throw new DataError("records_noList", { path: records });
  yield rows;
}
