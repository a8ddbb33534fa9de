import { spellOut } from "./visible.ts";

/** JSON.stringify leaves bidi and C1 controls as they are, and JSON is often read in a terminal. */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split("\n").map(spellOut).join("\n")}\n`;
}
