import { needsPhones } from "../../engine/needs.ts";
import type { FrameTarget } from "../frames.ts";
import { type CoveredFrame, coveredFrames, liveProfiles } from "./coverage.ts";
import { inspector, PARTS } from "./scripts.ts";

async function prepareFrame(tabId: number, { frameId, profiles }: CoveredFrame): Promise<void> {
  const frame = { tabId, frameIds: [frameId] };
  if (profiles.some(needsPhones)) await PARTS.phones.inject(frame);
  await inspector.inject(frame);
  await inspector.call(frame, "load", JSON.stringify(profiles));
}

/** Makes `frameApi("inspect")` ready in those frames of the target that a profile covers. */
export async function prepareInspection(target: FrameTarget): Promise<void> {
  const profiles = await liveProfiles();
  // A script from an earlier look still has the profiles of that time.
  const [frames] = await Promise.all([coveredFrames(target, profiles), inspector.call(target, "load", "[]")]);
  // A frame may have gone since it was listed.
  await Promise.allSettled(frames.map((frame) => prepareFrame(target.tabId, frame)));
}
