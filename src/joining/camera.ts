import type { Path } from "../model/path.ts";
import type { Box, PictureApi } from "../model/picture.ts";
import type { ArgumentsOf, ResultOf } from "../model/requests/index.ts";
import { locateIn, type MappedFrame, placeFrames } from "./frame-map.ts";

const SIZE = { leastWidth: 640, width: 960, height: 400, margin: 96 };
// 100 kB, as Base64.
const LONGEST = 133_000;

/** How pictures are taken in one tab. */
export interface Lens {
  /** Puts the script into the frames, and answers with the ids of those that it reached. */
  reach(): Promise<number[]>;
  /** Rejects unless the frame has done it, so that no picture is taken of a frame that was not covered. */
  call<Method extends keyof PictureApi>(
    frameId: number,
    method: Method,
    ...args: ArgumentsOf<PictureApi[Method]>
  ): Promise<ResultOf<PictureApi[Method]>>;
  /** A `data:` address of this part of the view. */
  shoot(clip: Box, view: Box): Promise<string>;
}

function surroundings(box: Box, view: Pick<Box, "width" | "height">): Box | undefined {
  if (box.x >= view.width || box.y >= view.height || box.x + box.width < 0 || box.y + box.height < 0) return undefined;
  const width = Math.round(Math.min(Math.max(SIZE.leastWidth, box.width + SIZE.margin), SIZE.width, view.width));
  const height = Math.round(Math.min(box.height + 2 * SIZE.margin, SIZE.height, view.height));
  // Of an element that is too large, its start is shown.
  const start = (at: number, length: number, shown: number, limit: number): number =>
    Math.round(Math.max(0, Math.min(at - Math.max(16, (shown - length) / 2), limit - shown)));
  return {
    x: start(box.x, box.width, width, view.width),
    y: start(box.y, box.height, height, view.height),
    width,
    height,
  };
}

async function take(lens: Lens, frames: MappedFrame[], values: string[], path: Path): Promise<string | undefined> {
  const subject = locateIn(frames, path);
  if (!(await lens.call(subject.frameId, "reveal", subject.path))) return undefined;
  const covered = await Promise.all(
    frames.map(async ({ frameId }) => {
      const children = frames.slice(1).filter((child) => locateIn(frames, child.path).frameId === frameId);
      const boxes = await lens.call(frameId, "cover", {
        values,
        frames: children.map((child) => locateIn(frames, child.path).path),
        outline: frameId === subject.frameId ? subject.path : undefined,
      });
      const around = children.findIndex(
        (child) => child.path.every((step, at) => step === path[at]) && child.path.length < path.length,
      );
      return { ...boxes, offset: boxes.frames[around] };
    }),
  );
  const box = covered.find(({ outline }) => outline)?.outline;
  const view = covered[0]?.view;
  if (!box || !view) return undefined;
  for (const { offset } of covered) if (offset) Object.assign(box, { x: box.x + offset.x, y: box.y + offset.y });
  const clip = surroundings(box, view);
  const image = clip && (await lens.shoot(clip, view));
  // A person may scroll, type or leave the page meanwhile, and so bring a value out from under its cover.
  const held = await Promise.all(frames.map(({ frameId }) => lens.call(frameId, "hasHeld")));
  return image && held.every(Boolean) && image.length <= LONGEST ? image : undefined;
}

/** Lets `work` take pictures, and then puts the page back. `typed` are values that the page may echo. */
export async function withCamera<Result>(
  lens: Lens,
  typed: string[],
  work: (take: (path: Path) => Promise<string | undefined>) => Promise<Result>,
): Promise<Result> {
  const reached = await lens.reach();
  try {
    const surveys = await Promise.all(reached.map(async (id) => ({ id, ...(await lens.call(id, "survey")) })));
    const { frames } = placeFrames(new Map(surveys.map(({ id, frame }) => [id, frame])));
    const values = [...typed, ...surveys.flatMap((survey) => survey.values)];
    return await work((path) => take(lens, frames, values, path));
  } finally {
    await Promise.allSettled(reached.map((id) => lens.call(id, "restore")));
  }
}
