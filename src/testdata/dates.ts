import { DAY_MS } from "../rules/values/days.ts";
import type { Context, FieldFacts } from "./facts.ts";

const FORMATS = ["DD/MM/YYYY", "MM/DD/YYYY", "YYYY-MM-DD", "DD.MM.YYYY", "YYYY/MM/DD"];
/** `TT.MM.JJJJ`, `jj/mm/aaaa` and their like. */
const STATED_FORMAT = /\b(?:[dtj]{2}|mm|yyyy|jjjj|aaaa)([./-])(?:[dtj]{2}|mm)\1(?:[dtj]{2}|yy|yyyy|jjjj|aaaa)\b/i;

export const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

export function addDays(day: string, days: number): string | undefined {
  const time = Date.parse(day) + days * DAY_MS;
  return Number.isNaN(time) ? undefined : isoDay(time);
}

export function statedDateFormat(text = ""): string | undefined {
  return STATED_FORMAT.exec(text)?.[0]
    .toUpperCase()
    .replace(/JJJJ|AAAA/, "YYYY")
    .replace(/TT|JJ/, "DD");
}

export function writeDay(day: string, format: string): string {
  const [year = "", month = "", date = ""] = day.split("-");
  const parts = { YYYY: year, YY: year.slice(2), MM: month, M: Number(month), DD: date, D: Number(date) };
  return format.replace(/YYYY|YY|MM?|DD?/g, (token) => String(parts[token as keyof typeof parts]));
}

/** Wednesdays, since weekends are often closed: one ahead and one past. For a birthday, an adult's comes first. */
export function usualDays({ purpose }: FieldFacts, { today, position }: Context): string[] {
  const wednesday = today.getTime() + (3 - today.getUTCDay()) * DAY_MS;
  const days = [2 + position, position - 52].map((weeks) => isoDay(wednesday + weeks * 7 * DAY_MS));
  return purpose === "bday" ? ["1990-04-11", ...days] : [...days, "1990-04-11"];
}

/** The days as a text field may want them, the format that it states first. */
export function writtenDays(days: string[], hint: string | undefined): string[] {
  const stated = statedDateFormat(hint);
  return days.flatMap((day) => (stated ? [stated] : FORMATS).map((format) => writeDay(day, format)));
}
