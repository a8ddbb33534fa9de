import { type DayCount, OUTCOMES, type RuleName, ruleIdOf, type Tally } from "../model/counts.ts";
import { grouped } from "../model/grouped.ts";
import { tallyOf } from "./ledger.ts";

export interface RuleTotal extends RuleName, Tally {}

function combined(counts: Tally[], combine: (one: number, other: number) => number): Tally {
  return tallyOf((index) => counts.reduce((result, count) => combine(result, count[OUTCOMES[index] ?? "blocked"]), 0));
}

export function totalOf(counts: Tally[]): Tally {
  return combined(counts, (one, other) => one + other);
}

/** Counts only rise during a day, so of two exports from one browser the higher figure is the later. */
export function merged(counts: DayCount[]): DayCount[] {
  const alike = grouped(counts, (count) => `${count.source} ${count.day} ${ruleIdOf(count)}`);
  return [...alike.values()].map((each) => ({ ...(each[0] as DayCount), ...combined(each, Math.max) }));
}

export function totalsByRule(counts: DayCount[]): RuleTotal[] {
  return [...grouped(counts, ruleIdOf).values()].map((each) => {
    const { profile, form, field, rule } = each[0] as DayCount;
    return { profile, form, field, rule, ...totalOf(each) };
  });
}

/** A correction may come the day after its block, so within a period there can be more of those than blocks. */
export function givenUp({ blocked, corrected, savedAnyway }: Tally): number {
  return Math.max(0, blocked - corrected - savedAnyway);
}
