import { fingerprintOf } from "../model/fingerprint.ts";
import { grouped } from "../model/grouped.ts";
import type { Path } from "../model/path.ts";
import type { Finding } from "../model/report.ts";
import type { ChildFrame, FrameDescription } from "../model/scan.ts";

export interface MappedFrame {
  frameId: number;
  /** The path of the frame's element. Empty for the top frame. */
  path: Path;
  /** Empty for the top frame. */
  identity: string;
}

export interface FrameMap {
  /** In page order, the top frame first. */
  frames: MappedFrame[];
  /** Frames that may not be read, have not loaded or did not answer. */
  unreadable: { path: Path; url: string }[];
}

export const TOP_FRAME: MappedFrame = { frameId: 0, path: [], identity: "" };

/** The index settles it for most frames. Those in shadow roots have none, and go by what else is alike. */
function likeness(child: ChildFrame, frameId: number, frame: FrameDescription): number {
  const clues = [
    child.frameId === frameId,
    child.timeOrigin === frame.timeOrigin,
    child.url === frame.url,
    child.name !== "" && child.name === frame.name,
    child.url.startsWith("http") && URL.parse(child.url)?.origin === URL.parse(frame.url)?.origin,
    child.index >= 0,
  ];
  const score = clues.reduce((total, clue) => total * 2 + Number(clue), 0);
  return score && score + Number(child.size === frame.size) / 2;
}

function pairChildren(parent: FrameDescription, unplaced: Map<number, FrameDescription>): Map<ChildFrame, number> {
  const byPosition = grouped(unplaced, ([, frame]) => frame.position.join());
  const candidates = parent.children.flatMap((child) =>
    (byPosition.get([...parent.position, child.index].join()) ?? []).map(([frameId, frame]) => {
      // A frame that is yet to load holds an empty document.
      const waiting = frame.url === "about:blank" && child.url.startsWith("http");
      return { child, frameId, score: waiting ? 0 : likeness(child, frameId, frame) };
    }),
  );
  const pairs = new Map<ChildFrame, number>();
  for (const { child, frameId, score } of candidates.sort((one, other) => other.score - one.score))
    if (score > 0 && !pairs.has(child) && unplaced.delete(frameId)) pairs.set(child, frameId);
  return pairs;
}

/** Finds the path of each frame from what the frames say of themselves. The top frame has the id 0. */
export function placeFrames(present: ReadonlyMap<number, FrameDescription>): FrameMap {
  const unplaced = new Map(present);
  const map: FrameMap = { frames: [], unreadable: [] };
  const place = (frame: MappedFrame): void => {
    map.frames.push(frame);
    const description = present.get(frame.frameId);
    if (!description) return;
    const pairs = pairChildren(description, unplaced);
    const repeats = new Map<string, number>();
    for (const child of description.children) {
      const path = [...frame.path, ...child.path];
      const frameId = pairs.get(child);
      const repeat = (repeats.get(child.identity) ?? 0) + 1;
      repeats.set(child.identity, repeat);
      if (frameId === undefined) map.unreadable.push({ path, url: child.url });
      else place({ frameId, path, identity: `${frame.identity}/${child.identity} ${repeat}` });
    }
  };
  place(TOP_FRAME);
  return map;
}

/** The frame in which a report's path ends, and the part of the path within it. */
export function locateIn(frames: MappedFrame[], path: Path): { frameId: number; path: Path } {
  const leadsInto = (frame: MappedFrame): boolean =>
    frame.path.length < path.length && frame.path.every((selector, index) => selector === path[index]);
  // A frame comes after those that hold it.
  const frame = frames.findLast(leadsInto) ?? TOP_FRAME;
  return { frameId: frame.frameId, path: path.slice(frame.path.length) };
}

/** A frame's finding as the tab's report holds it. */
export function inFrame(frame: MappedFrame, finding: Finding): Finding {
  if (frame.path.length === 0) return finding;
  const whole = (path: Path): Path => [...frame.path, ...path];
  return {
    ...finding,
    path: whole(finding.path),
    related: finding.related.map(whole),
    fingerprint: fingerprintOf(frame.identity, finding.fingerprint),
    cause: finding.cause && `${finding.cause}:${fingerprintOf(frame.identity)}`,
  };
}
