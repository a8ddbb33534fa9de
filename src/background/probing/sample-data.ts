import type { FillResult, RestoreResult } from "../../model/probe.ts";
import { probeFrames } from "./frames.ts";

/** Fills the form that has the focus, or else every form in the tab. */
export async function fillSample(tabId: number, answersRadios = false): Promise<FillResult> {
  const frames = await probeFrames(tabId);
  const hasFocus = await Promise.all(frames.map((frame) => frame.call("hasFocusedForm")));
  const focused = frames[hasFocus.lastIndexOf(true)];
  const total: FillResult = { filled: 0, unfilled: [] };
  for (const frame of focused ? [focused] : frames) {
    const { filled = 0, unfilled = [] } =
      (await frame.call("fill", { onlyFocused: focused !== undefined, answersRadios })) ?? {};
    total.filled += filled;
    total.unfilled.push(...unfilled);
  }
  return total;
}

export async function restoreValues(tabId: number): Promise<RestoreResult> {
  const total: RestoreResult = { restored: 0, lost: [] };
  for (const frame of await probeFrames(tabId)) {
    const { restored = 0, lost = [] } = (await frame.call("restore")) ?? {};
    total.restored += restored;
    total.lost.push(...lost);
  }
  return total;
}
