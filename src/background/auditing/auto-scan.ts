import arrivalsScript from "../../content/scan/arrivals.iife.ts?script";
import { badgeCountOf } from "../../model/report.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { browser } from "../../platform/browser.ts";
import { setBadge } from "../badge.ts";
import { FrameScript } from "../frames.ts";
import { readSettings } from "../storing/store.ts";
import { auditTab } from "./audit-tab.ts";

const arrivals = new FrameScript("arrivals", arrivalsScript);

async function isOn(address: string | undefined): Promise<boolean> {
  const url = address?.startsWith("http") ? URL.parse(address) : null;
  return url !== null && (await readSettings()).autoScan && hasAccessTo(url);
}

/** Puts the number of findings on the badge, where pages are scanned automatically. */
export async function showFindingCount(tabId: number, count: number): Promise<void> {
  if (await isOn((await browser.tabs.get(tabId)).url)) await setBadge(tabId, "findings", count);
}

/** Answers whether the page is still to be watched. */
export async function scanForBadge(tabId: number, url: string): Promise<boolean> {
  if (!(await isOn(url))) return false;
  const audit = await auditTab(tabId);
  await setBadge(tabId, "findings", "page" in audit ? badgeCountOf(audit.page) : 0);
  return true;
}

export function scanAutomatically(): void {
  browser.tabs.onUpdated.addListener(async (tabId, { status }, { url }) => {
    // A page that may not be read, or that is left meanwhile, gets no count.
    if (status === "complete" && (await isOn(url))) await arrivals.inject({ tabId }).catch(() => undefined);
  });
}
