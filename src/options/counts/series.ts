import { givenUp } from "../../counts/totals.ts";
import type { Tally } from "../../model/counts.ts";

/** What became of a save, as the charts and the table show it. Together they are all the saves that a rule spoke up at. */
export const SERIES = [
  { id: "corrected", label: "counts_corrected", of: ({ corrected }: Tally): number => corrected },
  { id: "savedAnyway", label: "counts_savedAnyway", of: ({ savedAnyway }: Tally): number => savedAnyway },
  { id: "givenUp", label: "counts_givenUp", of: givenUp },
  { id: "warned", label: "counts_warned", of: ({ warned }: Tally): number => warned },
] as const;

export type Series = (typeof SERIES)[number];

export function sizeOf(tally: Tally): number {
  return SERIES.reduce((sum, { of }) => sum + of(tally), 0);
}

export function mostFirst<Counted extends Tally>(all: Counted[], { of }: Series): Counted[] {
  return all.toSorted((a, b) => of(b) - of(a) || sizeOf(b) - sizeOf(a));
}
