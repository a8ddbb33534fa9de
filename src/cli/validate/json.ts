import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import type { Columns } from "./columns.ts";
import { DataError, LONGEST_RECORD, type Row, type Source } from "./source.ts";

/** Keeps the digits of a number too long for a double, such as a card number. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(digits: string): number {
    const number = Number(digits);
    return Number.isSafeInteger(number) || !/^-?\d+$/.test(digits) ? number : (digits as unknown as number);
  }
}

const CAUSES: [sign: RegExp, advice: string][] = [
  [/^\s*```/, "Remove the Markdown fence."],
  [/(?:^|\s)(?:\/[/*]|#)/, "JSON has no comments."],
  [/\b(?:NaN|Infinity|undefined|None|True|False)\b/, "Its only bare words are true, false and null."],
  [/['“”]/, "JSON needs straight double quotes."],
];

function adviceOn(text: string): string {
  const outsideStrings = text.replace(/"(?:[^"\\]|\\.)*"?/g, "");
  return (
    CAUSES.find(([sign]) => sign.test(outsideStrings))?.[1] ?? "Look for a missing or extra comma, quote or bracket."
  );
}

export function looksLikeJson(head: string): boolean {
  return /^\s*(?:\[\s*[{\]]|\{\s*["}])/.test(head);
}

/** For `{"total": 2, "data": [{…}, {…}]}`, the key of the list. A record has a field's key before any such list. */
function listKey(head: string, columns: Columns): string | undefined {
  let depth = 0;
  for (const { 0: token, 1: key, 2: list } of head.matchAll(/("(?:[^"\\]|\\.)*")(?:\s*:(?=(\s*\[\s*\{)|))?|[{}[\]]/g)) {
    if (key === undefined) depth += "{[".includes(token) ? 1 : -1;
    else if (depth === 1 && token !== key && columns.nameOf(key.slice(1, -1)) !== undefined) return undefined;
    else if (depth === 1 && list && /^"[\w-]+"$/.test(key)) return key.slice(1, -1);
    if (depth === 0) break;
  }
  return undefined;
}

function isBlank(value: unknown): boolean {
  return value === null || (typeof value === "string" && value.trim() === "");
}

function toRow(record: unknown, columns: Columns, line: number): Row | undefined {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new DataError(`the record at line ${line} is not an object with the fields as its keys.`);
  }
  const data: Row["data"] = Object.create(null);
  let isEmpty = true;
  for (const [key, value] of Object.entries(record)) {
    isEmpty &&= isBlank(value);
    const name = columns.nameOf(key);
    if (name === undefined) continue;
    if (name in data) throw new DataError(`the record at line ${line} has two keys for the field "${name}".`);
    data[name] = value;
  }
  return isEmpty ? undefined : { data, line };
}

/** Reads an array of records, a list inside an object, or records one after another, as in JSON Lines. */
export async function* jsonRows(source: Source, columns: Columns, mayBeWrapped: boolean): AsyncGenerator<Row[]> {
  const isArray = source.head.trimStart().startsWith("[");
  const key = isArray || !mayBeWrapped ? undefined : listKey(source.head, columns.fresh());
  const path = isArray ? ["$", "*"] : key === undefined ? ["$"] : ["$", key, "*"];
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
      const start =
        depth >= path.length && recordLine < line ? `, in the record that starts at line ${recordLine}` : "";
      throw new DataError(`line ${line} is not valid JSON${start}. ${adviceOn(text ?? "")}`);
    }
  }

  for await (const piece of source.pieces) {
    for (const text of piece.split(/(?<=\n)/)) {
      unfinished += text.length;
      feed(text);
      if (unfinished > LONGEST_RECORD)
        throw new DataError(`the record at line ${recordLine} is longer than ${LONGEST_RECORD / 1e6} MB.`);
      if (text.endsWith("\n")) line++;
    }
    yield rows.splice(0);
  }
  if (depth > 0) throw new DataError(`the file is cut short: what starts at line ${recordLine} is never closed.`);
  feed();
  yield rows;
}
