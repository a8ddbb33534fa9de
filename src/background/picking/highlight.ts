import highlightFile from "../../content/highlight/highlight.iife.ts?script";
import { locateIn } from "../../joining/frame-map.ts";
import type { Path } from "../../model/path.ts";
import { HIGHLIGHT_API, type HighlightApi } from "../../model/pointing.ts";
import { mapFrames } from "../auditing/frame-map.ts";
import { FrameScript } from "../frames.ts";

const highlighter = new FrameScript<HighlightApi>(HIGHLIGHT_API, highlightFile);

export async function clearOutlines(tabId: number): Promise<void> {
  await highlighter.call({ tabId, allFrames: true }, "outline", [], false);
}

export async function highlight(tabId: number, paths: Path[]): Promise<number> {
  await clearOutlines(tabId);
  if (paths.length === 0) return 0;
  const { frames } = await mapFrames(tabId);
  const places = paths.map((path) => locateIn(frames, path));
  let found = 0;
  // One frame after another, so that the first with anything to show is the one that scrolls.
  for (const [frameId, inFrame] of Map.groupBy(places, (place) => place.frameId)) {
    const target = { tabId, frameIds: [frameId] };
    await highlighter.inject(target);
    const [answer] = await highlighter.call(
      target,
      "outline",
      inFrame.map(({ path }) => path),
      found === 0,
    );
    found += answer?.result ?? 0;
  }
  return found;
}
