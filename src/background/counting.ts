import { dayCounts, withEvents } from "../counts/ledger.ts";
import { type CountEvent, type DayCount, OUTCOMES } from "../model/counts.ts";
import { shortened } from "../model/text.ts";
import type { FrameSender } from "./feature.ts";
import { KEYS } from "./storing/layout.ts";
import { currentState, transact } from "./storing/transaction.ts";

const LONGEST_NAME = 200;

/** A full store is no reason to trouble the person who is saving. */
export async function count(events: CountEvent[], { isPrivate }: FrameSender): Promise<void> {
  if (isPrivate) return;
  const cut = (text: string): string => shortened(String(text), LONGEST_NAME);
  const known = events
    .filter(({ outcome }) => OUTCOMES.includes(outcome))
    .map(({ profile, form, field, rule, outcome }) => ({
      profile: cut(profile),
      form: cut(form),
      field: cut(field),
      rule: cut(rule),
      outcome,
    }));
  await transact(({ counts }, changes) => {
    // The letters keep a spreadsheet from taking the mark for a number.
    const before = counts ?? { source: `browser-${crypto.randomUUID().slice(0, 8)}`, rules: [] };
    changes.set(KEYS.counts, withEvents(before, known, new Date()));
  }).catch(console.warn);
}

export async function readCounts(): Promise<DayCount[]> {
  const { counts } = await currentState();
  return counts ? dayCounts(counts, new Date()) : [];
}

export function clearCounts(): Promise<void> {
  return transact((_, changes) => void changes.set(KEYS.counts, null));
}
