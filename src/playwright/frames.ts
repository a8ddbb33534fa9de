import script from "../content/standalone/standalone.ts?bundled";
import { type FrameMap, placeFrames } from "../joining/frame-map.ts";
import type { TabAccess } from "../joining/scan-tab.ts";
import { TOO_LATE, within } from "../model/patience.ts";
import type { FrameDescription, ScanOptions } from "../model/scan.ts";
import { TEXTS, translate } from "./texts.ts";
import type { AuditedFrame, AuditedPage } from "./types.ts";

const PATIENCE_MS = 5000;
const KEPT = 'window[Symbol.for("formproof")]';

/** Evaluated rather than added as a script element, which a content security policy would refuse. */
const INSTALL = `((texts) => {
  const chrome = { runtime: {}, i18n: { getMessage: (key) => texts[key] ?? "" } };
  ${script}
  return bundled;
})(${JSON.stringify(TEXTS)})`;

/** Calls an export of the script, which is sent only to a document that lacks it. */
async function call(frame: AuditedFrame, invocation: string): Promise<unknown> {
  return (await frame.evaluate(`${KEPT}?.${invocation}`)) ?? frame.evaluate(`(${KEPT} = ${INSTALL}).${invocation}`);
}

async function mapFrames(frames: AuditedFrame[]): Promise<FrameMap> {
  const present = new Map<number, FrameDescription>();
  const answers = frames.map(async (frame, frameId) => {
    // The browser's own error page stands in a frame that did not load.
    if (/^(?:chrome-error:|about:neterror)/.test(frame.url())) return;
    const answer = await within(PATIENCE_MS, call(frame, "describeFrame()"));
    if (answer !== TOO_LATE) present.set(frameId, answer as FrameDescription);
  });
  await Promise.allSettled(answers);
  return placeFrames(present);
}

export function accessTo(page: AuditedPage, options: ScanOptions): TabAccess {
  const frames = [...new Set([page.mainFrame(), ...page.frames()])];
  return {
    scan: async (frameId) =>
      JSON.parse(String(await call(frames[frameId] as AuditedFrame, `scan(${JSON.stringify(options)})`))),
    map: () => mapFrames(frames),
    explain: ({ path }) => ({ path, reason: translate("scan_frameUnreadable") }),
  };
}
