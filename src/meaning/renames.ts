import { isCompanion } from "./likeness.ts";
import { likelySpelling } from "./spelling.ts";
import { identifierWords } from "./words.ts";

/** Words that say nothing of what a field is for. */
const FILLER = /\b(?:id|nr|no|num|number|value|val|input|field|fld|txt|text|new|v|ctl|data|the|your)\b/g;

function coreOf(name: string): string {
  const words = identifierWords(name);
  return (words.replace(FILLER, "").trim() || words).replace(/ +/g, " ");
}

function numbersOf(name: string): string {
  return (
    name
      .replace(/(?<![a-z])v\d+|ctl\d+/gi, "")
      .match(/\d+|\*/g)
      ?.join() ?? ""
  );
}

/**
 * Whether `now` looks like a new name for the field that was called `before`: the same words written otherwise, with a
 * slip of the pen, or after a prefix. Names that differ in a number, such as `phone1` and `phone2`, are other fields.
 */
export function looksRenamed(before: string, now: string): boolean {
  const [old, fresh] = [coreOf(before), coreOf(now)];
  if (old === "" || numbersOf(before) !== numbersOf(now)) return false;
  const [joined, freshJoined] = [old.replaceAll(" ", ""), fresh.replaceAll(" ", "")];
  const standsBeside = isCompanion(fresh.split(" ", 1)) || /^(?:with|old)\b/.test(fresh);
  if (joined === freshJoined || (fresh.endsWith(` ${old}`) && !standsBeside)) return true;
  return joined.length > 4 && joined[0] === freshJoined[0] && likelySpelling(joined, [freshJoined]) !== undefined;
}
