import { readFileSync } from "node:fs";
import { errorMessage } from "../model/error.ts";
import { decode } from "../profiles/decode.ts";
import { Failure } from "./failure.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of the path is not a folder",
  EACCES: "permission was denied",
};

/** Runs a file operation, and turns what the system refuses into a message that names `what`. */
export function withFile<Result>(what: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`${what}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? errorMessage(error)}.`);
  }
}

/** Takes a byte order mark and UTF-16 too, which is what PowerShell's `>` writes. */
export function readJsonFile(flag: string, path: string): unknown {
  const { text } = decode(withFile(`${flag} ${path}`, () => readFileSync(path)));
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which may hold a session's cookies.
    throw new Failure(`${flag} ${path}: the file is not JSON, or was cut short.`);
  }
}
