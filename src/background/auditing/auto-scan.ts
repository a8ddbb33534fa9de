import { ALL_SITES } from "../../platform/access.ts";
import { browser } from "../../platform/browser.ts";
import { setBadge } from "../badge.ts";
import { readSettings } from "../storing/store.ts";
import { auditTab } from "./audit-tab.ts";

// Serialised and run in the page, so it can use nothing from this file.
function mayHaveFormsOnceIdle(): Promise<boolean> {
  const look = (): boolean =>
    document.querySelector("input,select,textarea,[role=textbox],[role=combobox],iframe,frame") !== null ||
    // A component may keep its fields in a shadow root.
    Array.prototype.some.call(document.getElementsByTagName("*"), (element) => `${element.localName}`.includes("-"));
  return new Promise((resolve) => {
    // Applications draw their forms a moment after they have loaded.
    setTimeout(() => requestIdleCallback(() => resolve(look()), { timeout: 10_000 }), 1000);
  });
}

async function isOn(): Promise<boolean> {
  return (await readSettings()).autoScan && browser.permissions.contains({ origins: ALL_SITES });
}

/** Puts the number of findings on the badge, if every site is to be scanned and this page has fields. */
async function scanWhenIdle(tabId: number): Promise<void> {
  if (!(await isOn())) return;
  const [answer] = await chrome.scripting.executeScript({ target: { tabId }, func: mayHaveFormsOnceIdle });
  const audit = answer?.result && (await isOn()) ? await auditTab(tabId) : undefined;
  const page = audit && "page" in audit ? audit.page : undefined;
  await setBadge(tabId, "findings", page?.forms.some(({ fields }) => fields.length > 0) ? page.findings.length : 0);
}

export function scanAutomatically(): void {
  const underWay = new Map<number, string | undefined>();
  browser.tabs.onUpdated.addListener(async (tabId, { status }, { url }) => {
    if (status === "loading" && underWay.get(tabId) !== url) underWay.delete(tabId);
    if (status !== "complete" || !url?.startsWith("http") || underWay.has(tabId)) return;
    underWay.set(tabId, url);
    // A page that may not be read, or that is left meanwhile, gets no count.
    await scanWhenIdle(tabId).catch(() => undefined);
    if (underWay.get(tabId) === url) underWay.delete(tabId);
  });
}
