import { takingTurns } from "../model/turns.ts";
import { browser } from "../platform/browser.ts";
import type { Feature } from "./feature.ts";
import { TabRecords } from "./tab-records.ts";

/** The first that has a count is shown. */
const KINDS = ["invalid", "lapses", "news", "findings"] as const;
type BadgeKind = (typeof KINDS)[number];
type Counts = Partial<Record<BadgeKind, number>>;

const COLOURS: Record<BadgeKind, string> = {
  invalid: "#b3261e",
  lapses: "#805200",
  news: "#1a57a5",
  findings: "#0b6b63",
};

const shown = new TabRecords<Counts>("badge");
const inTurn = takingTurns();

async function draw(tabId: number, change: Counts): Promise<void> {
  // The browser clears a tab's badge when it loads another document, and with it the counts are out of date.
  const showing = (await browser.action.getBadgeText({ tabId })) !== "";
  const before = showing ? await shown.read(tabId) : undefined;
  const counts = { ...before, ...change };
  const kind = KINDS.find((each) => counts[each]) ?? "findings";
  const count = counts[kind] ?? 0;
  await shown.write(tabId, counts);
  await browser.action.setBadgeBackgroundColor({ tabId, color: COLOURS[kind] });
  await browser.action.setBadgeText({
    tabId,
    text: kind === "lapses" ? "!" : kind === "news" ? "i" : count > 999 ? "999+" : String(count || ""),
  });
}

/** Shows a count on the toolbar button, or "!" for an unchecked save and "i" for news of a team file. */
export async function setBadge(tabId: number, kind: BadgeKind, count: number): Promise<void> {
  // Drawing fails only when the tab has gone.
  await inTurn(() => draw(tabId, { [kind]: count })).catch(() => undefined);
}

export const badging: Feature = {
  listen(): void {
    browser.tabs.onRemoved.addListener((tabId) => void shown.forget(tabId));
  },
};
