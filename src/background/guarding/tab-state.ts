import type { Activity } from "../../model/requests/guard.ts";
import { browser } from "../../platform/browser.ts";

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

const PREFIX = "guard:";

let queue: Promise<unknown> = Promise.resolve();

async function read(tabId: number): Promise<TabState> {
  const stored = (await browser.storage.session.get(PREFIX + tabId))[PREFIX + tabId] as TabState | undefined;
  return stored ?? { paused: false, activity: [], invalid: {}, ignores: [] };
}

function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = queue.then(work);
  queue = turn.catch(() => undefined);
  return turn;
}

export function readTabState(tabId: number): Promise<TabState> {
  return inTurn(() => read(tabId));
}

export function changeTabState(tabId: number, change: (state: TabState) => void): Promise<TabState> {
  return inTurn(async () => {
    const state = await read(tabId);
    change(state);
    await browser.storage.session.set({ [PREFIX + tabId]: state });
    return state;
  });
}

export function forgetTab(tabId: number): Promise<void> {
  return inTurn(() => browser.storage.session.remove(PREFIX + tabId));
}

/** The tabs that have a state, which are those in which a guard or an inspector has run. */
export async function guardedTabs(): Promise<number[]> {
  const keys = Object.keys(await inTurn(() => browser.storage.session.get(null)));
  return keys.filter((key) => key.startsWith(PREFIX)).map((key) => Number(key.slice(PREFIX.length)));
}
