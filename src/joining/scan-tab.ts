import { errorMessage } from "../model/error.ts";
import { TOO_LATE, within } from "../model/patience.ts";
import type { Skipped } from "../model/report.ts";
import type { FrameScan } from "../model/scan.ts";
import type { Translate } from "../model/text.ts";
import { type FrameMap, type MappedFrame, TOP_FRAME } from "./frame-map.ts";

export interface ScannedFrame {
  frame: MappedFrame;
  scan: FrameScan;
}

export interface ScannedTab {
  /** The top frame comes first. */
  scanned: [ScannedFrame, ...ScannedFrame[]];
  skipped: Skipped[];
}

/** How the extension, or Playwright, reaches the frames of a tab. */
export interface TabAccess {
  scan(frameId: number): Promise<FrameScan>;
  map(): Promise<FrameMap>;
  /** Says why a frame could not be read. */
  explain(frame: FrameMap["unreadable"][number]): Skipped | Promise<Skipped>;
}

// The largest frame that is audited takes a few seconds on a slow machine.
const PATIENCE_MS = 25_000;

/** Audits the top frame, and then every other that may be read. Only a failure of the top frame rejects. */
export async function scanTab(access: TabAccess, translate: Translate): Promise<ScannedTab> {
  const scanInTime = async (frame: MappedFrame): Promise<ScannedFrame> => {
    const scan = await within(PATIENCE_MS, access.scan(frame.frameId));
    if (scan === TOO_LATE) throw new Error(translate("scan_noAnswer"));
    return { frame, scan };
  };
  const top = await scanInTime(TOP_FRAME);
  const tab: ScannedTab = { scanned: [top], skipped: [] };
  if (!top.scan.hasFrames) return tab;
  const { frames, unreadable } = await access.map();
  const outcomes = frames.slice(1).map((frame) =>
    scanInTime(frame).catch(
      (error: unknown): Skipped => ({
        path: frame.path,
        reason: translate("scan_frameFailed", { error: errorMessage(error) }),
      }),
    ),
  );
  for (const outcome of await Promise.all([...outcomes, ...unreadable.map(access.explain)])) {
    if ("scan" in outcome) tab.scanned.push(outcome);
    else tab.skipped.push(outcome);
  }
  return tab;
}
