import type { DateFormat } from "./date-format.ts";
import { type NumberFormat, PLAIN_NUMBERS } from "./number-format.ts";

/** How one field writes numbers and dates. Its `numeric` and `date` rules set this for its other rules. */
export interface Reading {
  number?: NumberFormat;
  date?: DateFormat;
}

/** A JavaScript number, and the value of `type=number`, have no local format. */
export function numberFormatOf({ number }: Reading, scope: { isPlain(): boolean }, isNumber?: boolean): NumberFormat {
  return !number || isNumber || scope.isPlain() ? PLAIN_NUMBERS : number;
}
