import { DataError, type DataFile } from "./types.ts";

/** Something that comes a piece at a time. */
export interface Pieces<Piece> {
  /** The first piece, which is large enough to tell the format and find the header. */
  head: Piece;
  pieces: AsyncIterable<Piece>;
}

export type Source = Pieces<string>;

const PIECE_BYTES = 65_536;

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0] as Uint8Array;
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** A pipe hands over what it has, which may be less than a header or a byte order mark, and a browser far more. */
async function* evenPieces(bytes: DataFile["bytes"]): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  for await (const more of bytes) {
    held = held.length > 0 ? joinBytes([held, more]) : more;
    for (; held.length >= PIECE_BYTES; held = held.subarray(PIECE_BYTES)) yield held.subarray(0, PIECE_BYTES);
  }
  if (held.length > 0) yield held;
}

/** Takes the first piece, and still gives it with the rest. */
export async function peek<Piece>(source: AsyncGenerator<Piece>, empty: Piece): Promise<Pieces<Piece>> {
  const head: Piece = (await source.next()).value ?? empty;
  async function* pieces(): AsyncGenerator<Piece> {
    yield head;
    yield* source;
  }
  return { head, pieces: pieces() };
}

export function openBytes({ bytes }: DataFile): Promise<Pieces<Uint8Array>> {
  return peek(evenPieces(bytes), new Uint8Array());
}

/** The first four bytes, in hex. */
export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** What the first bytes give away. Without a byte order mark, UTF-16 has a zero byte in each ASCII character. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const start = signatureOf(bytes);
  if (start.startsWith("1f8b")) throw new DataError("records_compressed");
  if (start === "fffe0000" || start === "0000feff") throw new DataError("records_utf32");
  if (start.startsWith("efbbbf")) return "utf-8";
  if (/^(?:fffe|..00)/.test(start)) return "utf-16le";
  return /^(?:feff|00)/.test(start) ? "utf-16be" : undefined;
}

/** Decides on the first piece that is not plain ASCII. */
function likelyEncoding(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes, { stream: true });
  const broken = text.split("\ufffd").length - 1;
  if (broken <= (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0)) return "utf-8";
  // Western text has its accented letters among ASCII ones; other scripts fill whole words.
  const runs = new TextDecoder("windows-1252").decode(bytes).match(/[^\0-\x7f]+/g) ?? [];
  if (runs.filter((run) => run.length > 2).length * 4 < runs.length) return "windows-1252";
  throw new DataError("records_encodingUnknown");
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new DataError("records_encodingName", { encoding });
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

const lenientUtf8 = new TextDecoder();

function asciiText(bytes: Uint8Array): string | undefined {
  const text = lenientUtf8.decode(bytes);
  return text.length === bytes.length && !text.includes("\ufffd") ? text : undefined;
}

async function* textPieces(pieces: AsyncIterable<Uint8Array>, encoding: string | undefined): AsyncGenerator<string> {
  let decoder = encoding === undefined ? undefined : decoderFor(encoding);
  let line = 0;
  const decode = (known: TextDecoder, bytes?: Uint8Array): string => {
    try {
      return known.decode(bytes, { stream: bytes !== undefined });
    } catch {
      // The piece may start inside a character, which is no fault.
      const lenient = new TextDecoder(known.encoding).decode(bytes).replace(/^\ufffd+/, "");
      const at = line + countLines(lenient.slice(0, lenient.indexOf("\ufffd") + 1));
      throw new DataError("records_encodingMixed", { line: at, encoding: known.encoding });
    }
  };
  for await (const bytes of pieces) {
    const evident = line === 0 ? evidentEncoding(bytes) : undefined;
    line ||= 1;
    let text = decoder || evident ? undefined : asciiText(bytes);
    if (text === undefined) {
      decoder ??= decoderFor(evident ?? likelyEncoding(bytes));
      text = decode(decoder, bytes);
    }
    line += countLines(text);
    yield text;
  }
  if (decoder) yield decode(decoder);
}

export async function openText(pieces: AsyncIterable<Uint8Array>, encoding: string | undefined): Promise<Source> {
  const source = await peek(textPieces(pieces, encoding), "");
  if (source.head.trim() === "") throw new DataError("records_empty");
  return source;
}
