import type { Amendment } from "../../model/amendment.ts";
import type { Activity, GuardProfile, Lapse, Notice } from "../../model/requests/guard.ts";
import { takingTurns } from "../../model/turns.ts";
import { amended } from "../../profiles/amend.ts";
import { TabRecords } from "../tab-records.ts";

/** What is known of one tab. It outlives the worker, but not the tab. */
export interface TabState {
  paused: boolean;
  /** Newest first. */
  activity: Activity[];
  /** How many fields show a message, by frame id. */
  invalid: Record<number, number>;
  /** Changes to managed profiles, which cannot be stored. */
  amendments: Amendment[];
  /** Newest first. They stay until they are mended or dismissed. */
  lapses: (Lapse & { at: number })[];
  /** The proofs of a private tab, which are not stored. */
  proofs?: string[];
  /** Whether the inspector has been given profiles in this tab. */
  inspected?: boolean;
  notice?: (Notice & { frameId: number; at: number }) | undefined;
}

const states = new TabRecords<TabState>("guard");
const inTurn = takingTurns();

async function read(tabId: number): Promise<TabState> {
  return (await states.read(tabId)) ?? { paused: false, activity: [], invalid: {}, amendments: [], lapses: [] };
}

export function readTabState(tabId: number): Promise<TabState> {
  return inTurn(() => read(tabId));
}

export function changeTabState(tabId: number, change: (state: TabState) => void): Promise<TabState> {
  return inTurn(async () => {
    const state = await read(tabId);
    change(state);
    await states.write(tabId, state);
    return state;
  });
}

export function forgetTab(tabId: number): Promise<void> {
  return inTurn(() => states.forget(tabId));
}

/** The tabs that have a state, which are those in which a guard or an inspector has run. */
export function guardedTabs(): Promise<number[]> {
  return inTurn(() => states.tabIds());
}

/** The profile as it holds in a tab. */
export function inTab(profile: GuardProfile, { amendments }: TabState): GuardProfile {
  const own = amendments.filter((each) => profile.managed && each.profile.name === profile.name);
  return own.length > 0
    ? amended(
        profile,
        own.flatMap(({ changes }) => changes),
      )
    : profile;
}
