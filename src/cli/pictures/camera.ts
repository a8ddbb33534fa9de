import type { Page } from "playwright-core";
import { locateIn, type MappedFrame, placeFrames } from "../../joining/frame-map.ts";
import type { Path } from "../../model/path.ts";
import type { Box } from "../../model/picture.ts";
import type { Finding } from "../../model/report.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { briefly, note } from "../terminal.ts";
import { callFrame, injectPictures } from "./frames.ts";

const MOST = { perPage: 50, perReport: 300, bytes: 100_000 };
const SIZE = { leastWidth: 640, width: 960, height: 400, margin: 96 };
const SHOT_MS = 10_000;

/** A tab that is ready for pictures. */
interface Scene {
  tab: Page;
  tabId: number;
  frames: MappedFrame[];
  values: string[];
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

/** Takes the pictures of one report. */
export class Camera {
  readonly #browser: ExtensionBrowser;
  #left = MOST.perReport;

  constructor(browser: ExtensionBrowser) {
    this.#browser = browser;
  }

  /** Gives the findings a `screenshot`, the gravest first. `typed` are values that the page may echo. */
  async illustrate(tab: Page, findings: Finding[], typed: string[]): Promise<void> {
    if (findings.length === 0) return;
    const { bridge } = this.#browser;
    const tabId = await this.#browser.tabIdOf(tab);
    let reached: number[] = [];
    try {
      reached = await injectPictures(bridge, tabId);
      const surveys = await Promise.all(
        reached.map(async (id) => ({ id, ...(await callFrame(bridge, { tabId, frameIds: [id] }, "survey")) })),
      );
      const { frames } = placeFrames(new Map(surveys.map(({ id, frame }) => [id, frame])));
      await this.#takeAll(
        { tab, tabId, frames, values: [...typed, ...surveys.flatMap(({ values }) => values)] },
        findings,
      );
    } catch (error) {
      note(`Some pictures could not be taken: ${briefly(error)}.`, "  ");
    } finally {
      await Promise.allSettled(reached.map((id) => callFrame(bridge, { tabId, frameIds: [id] }, "restore")));
    }
  }

  async #takeAll(scene: Scene, findings: Finding[]): Promise<void> {
    const taken = new Map<string, string | undefined>();
    let leftOut = 0;
    let room = MOST.perPage;
    for (const finding of findings) {
      const key = JSON.stringify(finding.path);
      if (room === 0 || this.#left === 0) {
        leftOut++;
        continue;
      }
      if (!taken.has(key)) taken.set(key, await this.#take(scene, finding.path));
      finding.screenshot = taken.get(key);
      if (!finding.screenshot) continue;
      room--;
      this.#left--;
    }
    if (leftOut > 0)
      note(
        `${leftOut} more have no picture: the limit is ${MOST.perPage} a page and ${MOST.perReport} a report.`,
        "  ",
      );
  }

  async #take({ tab, tabId, frames, values }: Scene, path: Path): Promise<string | undefined> {
    const { bridge } = this.#browser;
    const subject = locateIn(frames, path);
    if (!(await callFrame(bridge, { tabId, frameIds: [subject.frameId] }, "reveal", subject.path))) return undefined;
    const covered = await Promise.all(
      frames.map(async ({ frameId }) => {
        const children = frames.slice(1).filter((child) => locateIn(frames, child.path).frameId === frameId);
        const boxes = await callFrame(bridge, { tabId, frameIds: [frameId] }, "cover", {
          values,
          frames: children.map((child) => locateIn(frames, child.path).path),
          outline: frameId === subject.frameId ? subject.path : undefined,
        });
        const around = children.findIndex(
          (child) => child.path.every((step, at) => step === path[at]) && child.path.length < path.length,
        );
        return { outline: boxes.outline, offset: boxes.frames[around] };
      }),
    );
    const box = covered.find(({ outline }) => outline)?.outline;
    const view = tab.viewportSize();
    if (!box || !view) return undefined;
    for (const { offset } of covered) if (offset) Object.assign(box, { x: box.x + offset.x, y: box.y + offset.y });
    const clip = surroundings(box, view);
    if (!clip) return undefined;
    // Playwright would hide the caret by writing into each field's style.
    const image = await tab.screenshot({ clip, type: "jpeg", quality: 80, caret: "initial", timeout: SHOT_MS });
    return image.length <= MOST.bytes ? `data:image/jpeg;base64,${image.toString("base64")}` : undefined;
  }
}
