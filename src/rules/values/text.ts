import { plainNumber } from "./decimal.ts";

/** Characters without width. Variation selectors are left out: they belong to the emoji or ideograph before them. */
export const ZERO_WIDTH =
  "\\u00ad\\u061c\\u115f\\u1160\\u180e\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u206f\\u3164\\ufeff\\uffa0";

export const ZERO_WIDTHS = new RegExp(`[${ZERO_WIDTH}]`, "g");

/** Arabic, Syriac, Mongolian and Indic spelling needs the joiners. Elsewhere they are stray. */
const SPELLING_JOINER =
  /(?<=[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Mongolian}\p{Mn}])[\u200c\u200d]|(?<=[\u0900-\u0dff])[\u200c\u200d](?=[\u0900-\u0dff])|(?<=\p{sc=Mongolian})\u180e/gu;

export function withoutSpellingJoiners(text: string): string {
  return text.replace(SPELLING_JOINER, "");
}

const VISIBLE = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}]/u;

export interface FileValue {
  name: string;
  size?: number;
  type?: string;
}

export function isFile(value: unknown): value is FileValue {
  return typeof value === "object" && value !== null && typeof (value as FileValue).name === "string";
}

export function isBlank(text: string): boolean {
  // Reading past the end would make the engine give up its quickest code for this.
  if (text.length === 0) return true;
  const first = text.charCodeAt(0);
  return first > 32 && first < 127 ? false : !VISIBLE.test(text);
}

function isEmptyItem(item: unknown): boolean {
  if (typeof item === "string") return isBlank(item);
  // A file input with nothing chosen sends a nameless file.
  return item === undefined || item === null || (isFile(item) && item.name === "" && item.size === 0);
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return isBlank(value);
  return Array.isArray(value) ? value.every(isEmptyItem) : isEmptyItem(value);
}

/** The ticked boxes, chosen options or files of a value; a single value is one item. */
export function itemsOf(value: unknown): unknown[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => !isEmptyItem(item));
}

/** An item as a page would send it; undefined for what no control can hold. */
export function textOf(item: unknown): string | undefined {
  if (typeof item === "string") return item;
  if (typeof item === "number") return plainNumber(item);
  if (typeof item === "boolean" || typeof item === "bigint") return String(item);
  return isFile(item) && typeof item.size === "number" ? item.name : undefined;
}

/** A whole value as one text, be it a list of one ticked box. */
export function textOfItems(value: unknown): string {
  return typeof value === "string" ? value : itemsOf(value).map(textOf).join(", ");
}

export function countWords(text: string): number {
  let count = 0;
  for (const [word] of text.matchAll(/\P{White_Space}+/gu)) if (!isBlank(word)) count++;
  return count;
}
