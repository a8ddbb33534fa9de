import { configure, type Entry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { DataError } from "../types.ts";

const MOST_PACKED_MB = 50;
const MOST_UNPACKED_MB = 500;
const MOST_PARTS = 10_000;
const MB = 2 ** 20;

// Small pieces, since each may unpack to a thousand times its size.
configure({ useWebWorkers: false, chunkSize: 16_384 });

export function checkPackedSize(bytes: number): void {
  if (bytes > MOST_PACKED_MB * MB) throw new DataError("records_workbookSize", { limit: MOST_PACKED_MB });
}

/** The parts of a workbook, which is a zip archive. A part that unpacks to more than it declares counts as damaged. */
export class Archive {
  readonly #parts: ReadonlyMap<string, Entry>;

  static async open(bytes: Uint8Array): Promise<Archive> {
    const parts = new Map<string, Entry>();
    let unpacked = 0;
    try {
      for await (const entry of new ZipReader(new Uint8ArrayReader(bytes)).getEntriesGenerator()) {
        unpacked += entry.uncompressedSize;
        if (entry.encrypted) throw new DataError("records_encrypted");
        if (unpacked > MOST_UNPACKED_MB * MB) throw new DataError("records_unpackedSize", { limit: MOST_UNPACKED_MB });
        if (parts.size >= MOST_PARTS) throw new DataError("records_notWorkbook");
        parts.set(entry.filename.replaceAll("\\", "/").toLowerCase(), entry);
      }
    } catch (error) {
      throw error instanceof DataError ? error : new DataError("records_damaged");
    }
    return new Archive(parts);
  }

  constructor(parts: ReadonlyMap<string, Entry>) {
    this.#parts = parts;
  }

  /** Undefined if there is no such part. */
  sizeOf(path: string): number | undefined {
    return this.#parts.get(path.toLowerCase())?.uncompressedSize;
  }

  async *bytesOf(path: string): AsyncGenerator<Uint8Array> {
    const entry = this.#parts.get(path.toLowerCase());
    if (!entry || entry.directory) throw new DataError("records_damagedPart", { part: path });
    let pipe: TransformStreamDefaultController | undefined;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start(controller): void {
        pipe = controller;
      },
    });
    const unpacking = entry.getData(writable, { checkSignature: true });
    unpacking.catch((error) => pipe?.error(error));
    const reader = readable.getReader();
    let size = 0;
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        size += piece.value.length;
        if (size > entry.uncompressedSize) throw new RangeError(path);
        yield piece.value;
      }
      await unpacking;
    } catch {
      throw new DataError("records_damagedPart", { part: path });
    } finally {
      reader.cancel().catch(() => undefined);
    }
  }
}
