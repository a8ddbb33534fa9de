import { type FrameMap, placeFrames } from "../../joining/frame-map.ts";
import { rollCall } from "./roll-call.ts";

/** Finds the path of each frame that may be read, across origins and through closed shadow roots. */
export async function mapFrames(tabId: number): Promise<FrameMap> {
  return placeFrames(await rollCall(tabId));
}
