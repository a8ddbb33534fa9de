import markupScript from "../../content/scan/markup.iife.ts?script";
import scanScript from "../../content/scan/scan.iife.ts?script";
import { errorMessage } from "../../model/error.ts";
import type { Skipped } from "../../model/report.ts";
import { type FrameScan, SCAN_API, type ScanApi, type ScanOptions } from "../../model/scan.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { FrameScript } from "../frames.ts";
import { prepareInspection } from "../guarding/inspection.ts";
import { TOO_LATE, within } from "../waiting.ts";
import { type FrameMap, type MappedFrame, mapFrames, TOP_FRAME } from "./frame-map.ts";

export interface ScannedFrame {
  frame: MappedFrame;
  scan: FrameScan;
}

export interface ScannedTab {
  /** The top frame comes first. */
  scanned: [ScannedFrame, ...ScannedFrame[]];
  skipped: Skipped[];
}

// The largest frame that is audited takes a few seconds on a slow machine.
const PATIENCE_MS = 25_000;

const scanner = new FrameScript<ScanApi>(SCAN_API, scanScript);
const markupReader = new FrameScript("markup", markupScript);

/** The browser refused to run a script there. */
export class Unreadable extends Error {}

async function scanFrame(tabId: number, frameId: number, options: Promise<ScanOptions>): Promise<FrameScan> {
  const target = { tabId, frameIds: [frameId] };
  const ask = async (): Promise<FrameScan | "needs-markup"> => {
    const [answer] = await scanner.call(target, "scan", await options);
    if (!answer) throw new Error(t("scan_navigated"));
    return JSON.parse(answer.result);
  };
  await scanner.inject(target).catch((error: unknown) => {
    throw new Unreadable(errorMessage(error));
  });
  if ((await options).withProfiles) await prepareInspection(target);
  const first = await ask();
  if (first !== "needs-markup") return first;
  await markupReader.inject(target);
  const second = await ask();
  if (second === "needs-markup") throw new Error(t("scan_navigated"));
  return second;
}

async function scanInTime(tabId: number, frame: MappedFrame, options: Promise<ScanOptions>): Promise<ScannedFrame> {
  const scan = await within(PATIENCE_MS, scanFrame(tabId, frame.frameId, options));
  if (scan === TOO_LATE) throw new Error(t("scan_noAnswer"));
  return { frame, scan };
}

async function skippedFrame({ path, url }: FrameMap["unreadable"][number]): Promise<Skipped> {
  const address = /^https?:/.test(url) ? URL.parse(url) : null;
  const granted = !address || (await hasAccessTo(address));
  if (granted) return { path, reason: t("scan_frameUnreadable") };
  return { path, reason: t("scan_frameNeedsAccess", { origin: address.origin }), origin: address.origin };
}

/** Audits the top frame, and then every other that may be read. Only a failure of the top frame rejects. */
export async function scanFrames(tabId: number, options: Promise<ScanOptions>): Promise<ScannedTab> {
  const top = await scanInTime(tabId, TOP_FRAME, options);
  const tab: ScannedTab = { scanned: [top], skipped: [] };
  if (!top.scan.hasFrames) return tab;
  const { frames, unreadable } = await mapFrames(tabId);
  const outcomes = frames.slice(1).map((frame) =>
    scanInTime(tabId, frame, options).catch(
      (error: unknown): Skipped => ({
        path: frame.path,
        reason: t("scan_frameFailed", { error: errorMessage(error) }),
      }),
    ),
  );
  for (const outcome of await Promise.all([...outcomes, ...unreadable.map(skippedFrame)])) {
    if ("scan" in outcome) tab.scanned.push(outcome);
    else tab.skipped.push(outcome);
  }
  return tab;
}
