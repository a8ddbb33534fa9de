import type { Activity } from "../../model/requests/guard.ts";
import { TabRecords } from "../tab-records.ts";
import { takingTurns } from "../turns.ts";

/** What is known of one tab. It outlives the worker, but not the tab. */
export interface TabState {
  paused: boolean;
  /** Newest first. */
  activity: Activity[];
  /** How many fields show a message, by frame id. */
  invalid: Record<number, number>;
  /** Controls that were called "not a save" under a managed profile, which cannot be changed. */
  ignores: { profile: string; form: number; selector: string }[];
  /** Whether the inspector has been given profiles in this tab. */
  inspected?: boolean;
  notice?: { text: string; frameId: number; at: number } | undefined;
}

const states = new TabRecords<TabState>("guard");
const inTurn = takingTurns();

async function read(tabId: number): Promise<TabState> {
  return (await states.read(tabId)) ?? { paused: false, activity: [], invalid: {}, ignores: [] };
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
