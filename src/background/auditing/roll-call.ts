import announceScript from "../../content/scan/announce.iife.ts?script";
import { within } from "../../model/patience.ts";
import type { FrameDescription } from "../../model/scan.ts";
import type { FrameSender } from "../feature.ts";

const PATIENCE_MS = 5000;

/** The roll calls under way. They end with the request that began them, so a stopped worker loses nothing. */
const listeners = new Set<(description: FrameDescription, sender: FrameSender) => void>();

export function announceFrame(description: FrameDescription, sender: FrameSender): void {
  for (const listener of listeners) listener(description, sender);
}

/** By frame id, the frames of a tab that may be read and that answer. Rejects if the tab itself may not be read. */
export async function rollCall(tabId: number): Promise<Map<number, FrameDescription>> {
  const present = new Map<number, FrameDescription>();
  let onAnswer = (): void => undefined;
  const listener = (description: FrameDescription, sender: FrameSender): void => {
    if (sender.tabId === tabId) present.set(sender.frameId, description);
    onAnswer();
  };
  const callAll = async (): Promise<void> => {
    const target = { tabId, allFrames: true };
    const called = await chrome.scripting.executeScript({ target, files: [announceScript], injectImmediately: true });
    await new Promise<void>((resolve) => {
      onAnswer = () => void (called.every(({ frameId }) => present.has(frameId)) && resolve());
      onAnswer();
    });
  };
  listeners.add(listener);
  try {
    await within(PATIENCE_MS, callAll());
    return present;
  } finally {
    listeners.delete(listener);
  }
}
