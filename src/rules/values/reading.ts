import type { DateFormat } from "./date-format.ts";
import type { NumberFormat } from "./number-format.ts";

/** How one field writes numbers and dates. Its `numeric` and `date` rules set this for its other rules. */
export interface Reading {
  number?: NumberFormat;
  date?: DateFormat;
}
