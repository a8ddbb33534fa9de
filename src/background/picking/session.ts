import pickerFile from "../../content/picker/picker.iife.ts?script";
import type { FormAddress } from "../../model/amendment.ts";
import { PICKER_API, type PickerApi } from "../../model/pointing.ts";
import { browser } from "../../platform/browser.ts";
import { FrameScript } from "../frames.ts";
import { TabRecords } from "../tab-records.ts";
import { clearOutlines } from "./highlight.ts";

export const picker = new FrameScript<PickerApi>(PICKER_API, pickerFile);

interface Session {
  /** What the page has been asked for, from the user's click until they have pointed at it. */
  asked?: "pick" | "save" | undefined;
  /** The drafted form whose way of saving is being shown. */
  draft?: { frameId: number; identity: string } | undefined;
  /** The form that was turned on before its site had been granted. */
  awaiting?: { form: FormAddress; origins: string[] } | undefined;
  /** The window that shows the tab's last pick. */
  windowId?: number;
  /** Where the context menu was last used. */
  frameUrl?: string;
}

const WINDOW = { width: 480, height: 680 };

const sessions = new TabRecords<Session>("picking");

export async function sessionOf(tabId: number): Promise<Session> {
  return (await sessions.read(tabId)) ?? {};
}

export async function changeSession(tabId: number, change: Session): Promise<void> {
  await sessions.write(tabId, { ...(await sessionOf(tabId)), ...change });
}

export function tabsWithSession(): Promise<number[]> {
  return sessions.tabIds();
}

export function forgetTab(tabId: number): Promise<void> {
  return sessions.forget(tabId);
}

export async function startPicking(tabId: number): Promise<void> {
  const everyFrame = { tabId, allFrames: true } as const;
  await Promise.all([picker.inject(everyFrame), clearOutlines(tabId), changeSession(tabId, { asked: "pick" })]);
  await picker.call(everyFrame, "start");
}

/** The toolbar popup closed when the page was clicked, and no page of ours may be framed, so a window takes over. */
export async function openWindow(tabId: number, query: string): Promise<void> {
  const { windowId: earlier } = await sessionOf(tabId);
  const url = browser.runtime.getURL(`${browser.runtime.getManifest().action?.default_popup}?tab=${tabId}&${query}`);
  const opened = await browser.windows.create({ url, type: "popup", ...WINDOW });
  if (earlier !== undefined) await browser.windows.remove(earlier).catch(() => undefined);
  await changeSession(tabId, { windowId: opened.id });
}
