import { errorMessage } from "../model/error.ts";
import { oneLine } from "../reports/visible.ts";

/** Progress and errors go to standard error. They may quote a page, so control characters are spelt out. */
export function note(text: string, indent = ""): void {
  process.stderr.write(`${indent}${oneLine(text)}\n`);
}

/** Playwright's errors begin with the method that was called, and end with a log of the call. */
export function briefly(error: unknown): string {
  return (errorMessage(error).split("\n")[0] ?? "").replace(/^[a-z]\w*\.\w+: /, "");
}
