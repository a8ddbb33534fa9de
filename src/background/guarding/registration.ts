import { TOO_LATE, within } from "../../model/patience.ts";
import { REFRESH_GUARD } from "../../model/requests/guard.ts";
import { takingTurns } from "../../model/turns.ts";
import { browser } from "../../platform/browser.ts";
import { hostPatterns } from "../../profiles/sites.ts";
import { lastChange } from "../storing/store.ts";
import { coveredFrames, liveProfiles } from "./coverage.ts";
import { resetInspection } from "./inspection.ts";
import { gate, injectStarters, STARTERS } from "./scripts.ts";
import { guardedTabs } from "./tab-state.ts";

/** A tab that is frozen or shows an alert does not answer. It catches up when it runs again. */
const TAB_PATIENCE_MS = 4000;
/** In the session's store: the mark of the store's last change that scripts and tabs have caught up with. */
const CAUGHT_UP = "guardCaughtUp";

const inTurn = takingTurns();

/** Waits for work on a tab, but not for ever. A tab that is closed or out of reach has nothing to update. */
export async function patiently<Result>(work: Promise<Result>): Promise<Result | undefined> {
  const outcome = await within(TAB_PATIENCE_MS, work).catch(() => undefined);
  return outcome === TOO_LATE ? undefined : outcome;
}

/** Returns whether a host was added. */
async function register(matches: string[]): Promise<boolean> {
  const ids = STARTERS.map(({ id }) => id);
  const before = await chrome.scripting.getRegisteredContentScripts({ ids });
  const known = new Set(before.length === ids.length ? before[0]?.matches : []);
  const added = matches.some((pattern) => !known.has(pattern));
  const scripts = STARTERS.map((starter) => ({
    ...starter,
    matches,
    runAt: "document_start" as const,
    allFrames: true,
    matchOriginAsFallback: true,
  }));
  if (known.size > 0 && matches.length > 0) {
    if (added || known.size !== matches.length) await chrome.scripting.updateContentScripts(scripts);
    return added;
  }
  if (before.length > 0) await chrome.scripting.unregisterContentScripts({ ids: before.map(({ id }) => id) });
  if (matches.length > 0) await chrome.scripting.registerContentScripts(scripts);
  return added;
}

export async function refreshTab(tabId: number): Promise<void> {
  // Without access to the top frame no script can be run in the tab as a whole, though a frame in it may be guarded.
  const byMessage = (): Promise<unknown> => browser.tabs.sendMessage(tabId, REFRESH_GUARD);
  await patiently(gate.call({ tabId, allFrames: true }, "refresh").catch(byMessage));
}

async function startInOpenTabs(): Promise<void> {
  const profiles = await liveProfiles();
  const startIn = async (tabId: number): Promise<void> => {
    const frames = await coveredFrames({ tabId, allFrames: true }, profiles);
    await Promise.allSettled(frames.map(({ frameId }) => injectStarters({ tabId, frameIds: [frameId] })));
    if (frames.length > 0) await refreshTab(tabId);
  };
  // The address of a tab shows only where there is access.
  const tabs = (await browser.tabs.query({ discarded: false })).filter(({ url }) => /^https?:/.test(url ?? ""));
  await Promise.all(tabs.map(({ id }) => id !== undefined && patiently(startIn(id))));
}

/** Brings registered scripts and open tabs in step with the store. With `everywhere`, even if no host is new. */
export async function reconcile(everywhere = false): Promise<void> {
  const change = await lastChange();
  const added = await inTurn(async () => register(hostPatterns((await liveProfiles()).flatMap(({ sites }) => sites))));
  const refreshed = (await guardedTabs()).flatMap((tabId) => [refreshTab(tabId), patiently(resetInspection(tabId))]);
  await Promise.all([...refreshed, (added || everywhere) && startInOpenTabs()]);
  await browser.storage.session.set({ [CAUGHT_UP]: change });
}

/**
 * The worker may have stopped between storing a change and acting on it. And no event tells that the extension was
 * switched on again, but that empties the session store, as an update does.
 */
export async function reconcileOnStart(): Promise<void> {
  if ((await browser.storage.session.get(CAUGHT_UP))[CAUGHT_UP] !== (await lastChange())) await reconcile(true);
}

/** Scripts can no longer be run where access was withdrawn, but a message still arrives. */
export async function announceLostAccess(): Promise<void> {
  await Promise.allSettled((await guardedTabs()).map((tabId) => browser.tabs.sendMessage(tabId, REFRESH_GUARD)));
}
