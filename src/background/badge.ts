import { browser } from "../platform/browser.ts";
import type { Feature } from "./feature.ts";

type BadgeKind = "invalid" | "findings";
type Counts = Partial<Record<BadgeKind, number>>;

const COLOURS: Record<BadgeKind, string> = { invalid: "#b3261e", findings: "#0b6b63" };

let queue: Promise<unknown> = Promise.resolve();

function keyOf(tabId: number): string {
  return `badge:${tabId}`;
}

async function draw(tabId: number, change: Counts): Promise<void> {
  const key = keyOf(tabId);
  // The browser clears a tab's badge when it loads another document, and with it the counts are out of date.
  const showing = (await browser.action.getBadgeText({ tabId })) !== "";
  const before = showing ? ((await browser.storage.session.get(key))[key] as Counts | undefined) : undefined;
  const counts = { ...before, ...change };
  const kind: BadgeKind = counts.invalid ? "invalid" : "findings";
  const count = counts[kind] ?? 0;
  await browser.storage.session.set({ [key]: counts });
  await browser.action.setBadgeBackgroundColor({ tabId, color: COLOURS[kind] });
  await browser.action.setBadgeText({ tabId, text: count > 999 ? "999+" : String(count || "") });
}

/** Shows a count on the toolbar button. Invalid fields, in red, come before the audit's findings. */
export async function setBadge(tabId: number, kind: BadgeKind, count: number): Promise<void> {
  // Drawing fails only when the tab has gone.
  queue = queue.then(() => draw(tabId, { [kind]: count })).catch(() => undefined);
  await queue;
}

export const badging: Feature = {
  listen(): void {
    browser.tabs.onRemoved.addListener((tabId) => void browser.storage.session.remove(keyOf(tabId)));
  },
};
