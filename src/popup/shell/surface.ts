import { browser } from "../../platform/browser.ts";

const query = new URLSearchParams(location.search);

function numberIn(name: string): number | undefined {
  const text = query.get(name) ?? "";
  return /^\d{1,10}$/.test(text) ? Number(text) : undefined;
}

/** The side panel, like the toolbar popup, is about the tab in front. */
export const isBesideTab = !query.has("tab");

/** False in the side panel, and in a tab or window of its own, which stays open and is told which tab to report on. */
export const isToolbarPopup = isBesideTab && !location.pathname.endsWith("panel.html");

/** Set in the window that opens after a pick: the frame in which something was picked. */
export const pickedFrameId = numberIn("picked");

/**
 * Set in the window that opens after the user has shown how they save: `learnt`, `missed` if a test found the profile
 * to lack it, or `elsewhere` if it was in another frame than the form.
 */
export const shownSave = (["learnt", "missed", "elsewhere"] as const).find((each) => each === query.get("shown"));

/** Puts the page in front, and gives it the keyboard by closing. A report in a tab of its own stays. */
export async function handOverTo(tabId: number): Promise<void> {
  await showTab(tabId);
  if (isToolbarPopup || pickedFrameId !== undefined || shownSave) window.close();
}

export interface ReportedTab {
  id: number;
  url?: string;
  windowId?: number;
}

/** The tab to report on, or null once it is closed. */
export async function reportedTab(): Promise<ReportedTab | null> {
  const [tab] = isBesideTab
    ? await browser.tabs.query({ active: true, currentWindow: true })
    : [await browser.tabs.get(numberIn("tab") ?? 0).catch(() => undefined)];
  return tab?.id === undefined ? null : { id: tab.id, url: tab.url, windowId: tab.windowId };
}

/** Puts the reported tab in front. The toolbar popup is already above it. */
export async function showTab(tabId: number): Promise<void> {
  if (isToolbarPopup) return;
  const { windowId } = await browser.tabs.update(tabId, { active: true });
  if (windowId !== undefined) await browser.windows.update(windowId, { focused: true });
}

export async function openReportTab(tabId: number): Promise<void> {
  await browser.tabs.create({ url: `${location.pathname}?tab=${tabId}` });
}

/** Call it straight from a click, before any `await`. */
export async function openSidePanel({ windowId = chrome.windows.WINDOW_ID_CURRENT }: ReportedTab): Promise<void> {
  // Firefox has a sidebar in its place.
  const { sidePanel } = chrome;
  await (sidePanel ? sidePanel.open({ windowId }) : browser.sidebarAction.open());
  if (isToolbarPopup) window.close();
}

export async function openOptions(route: string): Promise<void> {
  await browser.tabs.create({ url: `/${browser.runtime.getManifest().options_ui?.page}#/${route}` });
}

/** The host that a tab's ignored findings are kept under, and that names it in the header. */
export function hostOf(url: string | undefined): string {
  return URL.parse(url ?? "")?.hostname ?? "";
}
