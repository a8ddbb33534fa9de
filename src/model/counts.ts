import type { FormSpec } from "./profile.ts";

/** A blocked save that is neither corrected nor saved anyway was given up. */
export const OUTCOMES = ["blocked", "corrected", "savedAnyway", "warned"] as const;
export type CountedOutcome = (typeof OUTCOMES)[number];
export type Tally = Record<CountedOutcome, number>;

/** A rule, by the names that its profile has for it. */
export interface RuleName {
  profile: string;
  form: string;
  field: string;
  rule: string;
}

export interface CountEvent extends RuleName {
  outcome: CountedOutcome;
}

/** One rule on one day in one browser. */
export interface DayCount extends RuleName, Tally {
  /** A random mark of the browser, so that two exports of the same day are not added up. */
  source: string;
  /** As `2026-03-05`, where the person is. */
  day: string;
}

/** As they are stored: for each rule its days, and for each day a figure for each of `OUTCOMES`. */
export interface StoredCounts {
  source: string;
  rules: (RuleName & { days: Record<string, number[]> })[];
}

export function ruleIdOf({ profile, form, field, rule }: RuleName): string {
  return JSON.stringify([profile, form, field, rule]);
}

/** A form without a name goes by its number. */
export function countedName(form: FormSpec, index: number): string {
  return form.name ?? `#${index + 1}`;
}
