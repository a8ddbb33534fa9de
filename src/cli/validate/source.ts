import { isAscii } from "node:buffer";
import { createReadStream } from "node:fs";
import { TextDecoder } from "node:util";
import { Failure } from "../failure.ts";
import { withFile } from "../files.ts";

/** What is wrong with the data file. The command adds the file's name. */
export class DataError extends Error {}

/** A file's text, a piece at a time. */
export interface Source {
  /** The first piece, which is large enough to tell the format and find the header. */
  head: string;
  pieces: AsyncIterable<string>;
}

export interface Row {
  data: Record<string, unknown>;
  /** Where the record starts in the file. */
  line: number;
}

export const LONGEST_RECORD = 4_000_000;
const PIECE_BYTES = 65_536;

const SIGNATURES = [
  ["504b0304", "an Excel or OpenDocument workbook, or a zip archive. Save the sheet as CSV"],
  ["d0cf11e0", "an Excel workbook. Save the sheet as CSV"],
  ["1f8b", "compressed. Unpack it first"],
  ["fffe0000", "in UTF-32. Save it as UTF-8"],
  ["0000feff", "in UTF-32. Save it as UTF-8"],
] as const;

/** A pipe hands over what it has, which may be less than a header or a byte order mark. */
async function* bytePieces(path: string): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  try {
    for await (const bytes of path === "-" ? process.stdin : createReadStream(path)) {
      held = held.length > 0 ? Buffer.concat([held, bytes]) : bytes;
      if (held.length < PIECE_BYTES) continue;
      yield held;
      held = Buffer.alloc(0);
    }
  } catch (error) {
    withFile(path, () => {
      throw error;
    });
  }
  if (held.length > 0) yield held;
}

/** What the first bytes give away. Without a byte order mark, UTF-16 has a zero byte in each ASCII character. */
function evidentEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const refusal = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (refusal) throw new DataError(`the file is ${refusal[1]}.`);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (/^(?:fffe|..00)/.test(start)) return "utf-16le";
  return /^(?:feff|00)/.test(start) ? "utf-16be" : undefined;
}

/** Decides on the first piece that is not plain ASCII. */
function likelyEncoding(bytes: Buffer): string {
  const text = new TextDecoder().decode(bytes, { stream: true });
  const broken = text.split("\ufffd").length - 1;
  if (broken <= (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0)) return "utf-8";
  // Western text has its accented letters among ASCII ones; other scripts fill whole words.
  const runs = bytes.toString("latin1").match(/[\x80-\xff]+/g) ?? [];
  if (runs.filter((run) => run.length > 2).length * 4 < runs.length) return "windows-1252";
  throw new DataError(
    "the file is not UTF-8, UTF-16 or Western text. Name its encoding, as in --encoding shift_jis or --encoding windows-1251.",
  );
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Failure(`--encoding cannot be "${encoding}". Use a name such as utf-8, windows-1250 or shift_jis.`);
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

async function* textPieces(path: string, encoding: string | undefined): AsyncGenerator<string> {
  let decoder = encoding === undefined ? undefined : decoderFor(encoding);
  let line = 0;
  const decode = (known: TextDecoder, bytes?: Buffer): string => {
    try {
      return known.decode(bytes, { stream: bytes !== undefined });
    } catch {
      // The piece may start inside a character, which is no fault.
      const lenient = new TextDecoder(known.encoding).decode(bytes).replace(/^\ufffd+/, "");
      const at = line + countLines(lenient.slice(0, lenient.indexOf("\ufffd") + 1));
      throw new DataError(
        `line ${at} is not valid ${known.encoding}, so the file mixes encodings or is damaged. Save it as UTF-8, or use --encoding.`,
      );
    }
  };
  for await (const bytes of bytePieces(path)) {
    const evident = line === 0 ? evidentEncoding(bytes) : undefined;
    line ||= 1;
    if (!decoder && (evident || !isAscii(bytes))) decoder = decoderFor(evident ?? likelyEncoding(bytes));
    const text = decoder ? decode(decoder, bytes) : bytes.toString("latin1");
    line += countLines(text);
    yield text;
  }
  if (decoder) yield decode(decoder);
}

export async function openSource(path: string, encoding: string | undefined): Promise<Source> {
  const rest = textPieces(path, encoding);
  const first = await rest.next();
  const head: string = first.value ?? "";
  if (head.trim() === "") throw new DataError("the file is empty.");
  async function* pieces(): AsyncGenerator<string> {
    yield head;
    yield* rest;
  }
  return { head, pieces: pieces() };
}
