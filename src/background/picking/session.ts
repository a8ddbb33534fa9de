import pickerFile from "../../content/picker/picker.iife.ts?script";
import { PICKER_API, type PickerApi } from "../../model/pointing.ts";
import { browser } from "../../platform/browser.ts";
import type { FrameSender } from "../feature.ts";
import { FrameScript } from "../frames.ts";
import { TabRecords } from "../tab-records.ts";
import { clearOutlines } from "./highlight.ts";

export const picker = new FrameScript<PickerApi>(PICKER_API, pickerFile);

interface Session {
  /** True from the user's click on "Pick a field" until the pick. */
  picking?: boolean;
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

export function forgetTab(tabId: number): Promise<void> {
  return sessions.forget(tabId);
}

export async function startPicking(tabId: number): Promise<void> {
  const everyFrame = { tabId, allFrames: true } as const;
  await Promise.all([picker.inject(everyFrame), clearOutlines(tabId), changeSession(tabId, { picking: true })]);
  await picker.call(everyFrame, "start");
}

/** The toolbar popup closed when the page was clicked, and no page of ours may be framed, so a window takes over. */
export async function openPickWindow(tabId: number, frameId: number): Promise<void> {
  const { windowId: earlier } = await sessionOf(tabId);
  const url = browser.runtime.getURL(
    `${browser.runtime.getManifest().action?.default_popup}?tab=${tabId}&picked=${frameId}`,
  );
  const opened = await browser.windows.create({ url, type: "popup", ...WINDOW });
  if (earlier !== undefined) await browser.windows.remove(earlier).catch(() => undefined);
  await changeSession(tabId, { windowId: opened.id });
}

export async function endPicking({ tabId, frameId }: FrameSender, picked: boolean): Promise<void> {
  if (!(await sessionOf(tabId)).picking) throw new Error("The picker is not running in this tab");
  await changeSession(tabId, { picking: false, frameUrl: undefined });
  await picker.call({ tabId, allFrames: true }, "stop");
  if (picked) await openPickWindow(tabId, frameId);
}
