import type { DialectName } from "../../model/profile.ts";
import { isRecord } from "../common/values.ts";
import { PasteError } from "./problem.ts";
import { Code } from "./reader.ts";

/** What was read, as JSON can hold it. Code is refused, and a RegExp is written as the dialect takes it in text. */
export function plain(value: unknown, dialect: DialectName, offset: number): unknown {
  if (value instanceof Code) throw new PasteError("paste_code", value.offset);
  if (value instanceof RegExp) {
    if (dialect !== "iodine") return String(value);
    if (/[^g]/.test(value.flags)) throw new PasteError("paste_flags", offset, { pattern: String(value) });
    return value.source;
  }
  if (Array.isArray(value)) {
    const [first] = value;
    if (dialect === "js-validator" && first instanceof RegExp) return [first.source, first.flags].filter(Boolean);
    return value.map((item) => plain(item, dialect, offset));
  }
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, dialect, offset)]));
}
