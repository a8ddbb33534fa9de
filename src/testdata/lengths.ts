import { MAX_TEXT_LENGTH } from "../model/random.ts";

const PROSE = "Sample text made up for a test ";

const cycle = (unit: string, length: number): string => unit.repeat(Math.ceil(length / unit.length)).slice(0, length);

/** Texts of exactly this length, one for each alphabet that a field is likely to want. */
export function textsOfLength(length: number): string[] {
  if (!Number.isInteger(length) || length < 1 || length > MAX_TEXT_LENGTH) return [];
  const prose = cycle(PROSE, length).replace(/ $/, "s");
  return [prose, cycle("sample", length), cycle("1234567890", length), cycle("SAMPLE", length)];
}

/** The value made longer or shorter in a way that keeps its kind. */
export function resized(value: string, length: number): string | undefined {
  if (!value || !Number.isInteger(length) || length < 1 || length > MAX_TEXT_LENGTH) return undefined;
  const at = value.indexOf("@");
  const [head, tail] = at < 0 ? [value, ""] : [value.slice(0, at), value.slice(at)];
  const room = length - tail.length;
  if (room < 1) return undefined;
  const filler = /^\d+$/.test(head) ? "1234567890" : "sample";
  return head.padEnd(room, filler).slice(0, room).replace(/[ .]$/, "s") + tail;
}
