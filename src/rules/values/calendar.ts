import { DAY_MS } from "./days.ts";

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** Days since 1970-01-01, or undefined if the calendar has no such day. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  // Date.UTC would read the years 0 to 99 as 19xx.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const isReal = year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.getTime() / DAY_MS : undefined;
}

export function calendarDate(days: number): CalendarDate {
  const date = new Date(days * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Whole years from one day to another, negative if that is earlier. 29 February comes round on 1 March. */
export function completedYears(from: number, to: number): number {
  const start = calendarDate(from);
  const end = calendarDate(to);
  const isShort = (end.month - start.month || end.day - start.day) < 0;
  return end.year - start.year - (isShort ? 1 : 0);
}
