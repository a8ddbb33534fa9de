import { type CountEvent, type DayCount, OUTCOMES, ruleIdOf, type StoredCounts, type Tally } from "../model/counts.ts";
import { byteLength } from "../profiles/file.ts";

export const DAYS_KEPT = 90;
const MOST_BYTES = 256 * 1024;

/** The local date, `daysBack` days before an instant. */
export function dayOf(instant: Date, daysBack = 0): string {
  return new Date(Date.UTC(instant.getFullYear(), instant.getMonth(), instant.getDate() - daysBack))
    .toISOString()
    .slice(0, 10);
}

export function tallyOf(figureAt: (index: number) => number): Tally {
  return Object.fromEntries(OUTCOMES.map((outcome, index) => [outcome, figureAt(index)])) as Tally;
}

function from(rules: StoredCounts["rules"], firstDay: string): StoredCounts["rules"] {
  return rules.flatMap((rule) => {
    const days = Object.entries(rule.days).filter(([day]) => day >= firstDay);
    return days.length > 0 ? { ...rule, days: Object.fromEntries(days) } : [];
  });
}

/** Where space runs short the oldest days make way, and on a single day the rules that came last. */
function bounded(rules: StoredCounts["rules"]): StoredCounts["rules"] {
  if (byteLength(JSON.stringify(rules)) <= MOST_BYTES) return rules;
  const [, second] = [...new Set(rules.flatMap(({ days }) => Object.keys(days)))].sort();
  return bounded(second ? from(rules, second) : rules.slice(0, Math.floor(rules.length * 0.9)));
}

export function withEvents({ source, rules }: StoredCounts, events: CountEvent[], now: Date): StoredCounts {
  const byId = new Map(from(rules, dayOf(now, DAYS_KEPT - 1)).map((rule) => [ruleIdOf(rule), rule]));
  const today = dayOf(now);
  for (const { outcome, ...name } of events) {
    const rule = byId.get(ruleIdOf(name)) ?? { ...name, days: {} };
    rule.days[today] = OUTCOMES.map((each, index) => (rule.days[today]?.[index] ?? 0) + Number(each === outcome));
    byId.set(ruleIdOf(name), rule);
  }
  return { source, rules: bounded([...byId.values()]) };
}

export function dayCounts({ source, rules }: StoredCounts, now: Date): DayCount[] {
  return from(rules, dayOf(now, DAYS_KEPT - 1)).flatMap(({ days, ...name }) =>
    Object.entries(days).map(([day, figures]) => ({
      source,
      day,
      ...name,
      ...tallyOf((index) => figures[index] ?? 0),
    })),
  );
}
