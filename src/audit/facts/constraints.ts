import type { Control } from "../../model/snapshot.ts";
import { countIn, isTextInput } from "./controls.ts";

const DATE = String.raw`(\d{4,6})-(\d\d)-(\d\d)`;
const TIME = String.raw`([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?`;

/** For each date and time type, its ISO form and an example of it. */
export const DATE_FORMS = new Map([
  ["date", { form: new RegExp(`^${DATE}$`), example: "2030-03-15" }],
  ["month", { form: /^(\d{4,6})-(0[1-9]|1[0-2])$/, example: "2030-03" }],
  ["week", { form: /^(\d{4,6})-W(0[1-9]|[1-4]\d|5[0-3])$/, example: "2030-W11" }],
  ["time", { form: new RegExp(`^${TIME}$`), example: "14:30" }],
  ["datetime-local", { form: new RegExp(`^${DATE}[T ]${TIME}$`), example: "2030-03-15T14:30" }],
]);

export function parseNumber(text: string | undefined): number | undefined {
  return text && /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

function isRealDay([year = 0, month = 0, day = 0]: number[]): boolean {
  // The calendar repeats every 400 years, and `Date` misreads years below 100.
  return year > 0 && day > 0 && new Date(Date.UTC(2000 + (year % 400), month - 1, day)).getUTCMonth() === month - 1;
}

/** A `min` or `max` as a number that sorts rightly, or nothing if the browser would drop it. */
export function parseBound(type: string, text: string | undefined): number | undefined {
  const dated = DATE_FORMS.get(type);
  if (!dated) return parseNumber(text);
  const parts = dated.form
    .exec(text ?? "")
    ?.slice(1)
    .map((part = "0") => Number(part));
  if (!parts || (type.startsWith("date") && !isRealDay(parts))) return undefined;
  return parts.reduce((total, part) => total * 64 + part);
}

export function takesRange({ type }: Control): boolean {
  return type === "number" || type === "range" || DATE_FORMS.has(type);
}

export function takesLength(field: Control): boolean {
  return isTextInput(field) || field.type === "textarea";
}

/** `minlength` or `maxlength`, where the browser enforces it. */
export function lengthLimit(field: Control, attribute: "minlength" | "maxlength"): number | undefined {
  return takesLength(field) ? countIn(field, attribute) : undefined;
}

/** As the attribute is written in markup. */
export function quoted(field: Control, attribute: string): string {
  return `${attribute}="${field.attributes.get(attribute) ?? ""}"`;
}
