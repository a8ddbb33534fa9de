import picturesScript from "../../content/pictures/pictures.iife.ts?script";
import { type Lens, withCamera } from "../../joining/camera.ts";
import type { Path } from "../../model/path.ts";
import { sleep } from "../../model/patience.ts";
import { type Box, PICTURE_API, type PictureApi } from "../../model/picture.ts";
import type { ArgumentsOf, ResultOf } from "../../model/requests/index.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { FrameScript } from "../frames.ts";

// Chrome allows two captures a second.
const BETWEEN_MS = 550;

const script = new FrameScript<PictureApi>(PICTURE_API, picturesScript);

function bytesOf(address: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(address.slice(address.indexOf(",") + 1)), (letter) => letter.charCodeAt(0));
}

async function cropped(address: string, { x, y, width, height }: Box, view: Box): Promise<string> {
  const whole = await createImageBitmap(new Blob([bytesOf(address)]));
  const scale = whole.width / view.width;
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.drawImage(whole, x * scale, y * scale, width * scale, height * scale, 0, 0, width, height);
  const bytes = await (await canvas.convertToBlob({ type: "image/jpeg", quality: 0.8 })).arrayBuffer();
  return `data:image/jpeg;base64,${btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""))}`;
}

/** A capture is of whatever tab is in front, and only this one is covered. */
async function capture(tabId: number): Promise<string> {
  const { active, windowId } = await browser.tabs.get(tabId);
  if (!active) throw new Error(t("flow_pictureBehind"));
  const address = await browser.tabs.captureVisibleTab(windowId, { format: "png" }).catch(() => {
    throw new Error(t("flow_pictureRefused"));
  });
  if (!(await browser.tabs.get(tabId)).active) throw new Error(t("flow_pictureBehind"));
  return address;
}

function lensOn(tabId: number): Lens {
  let pause = Promise.resolve();
  return {
    reach: () => script.inject({ tabId, allFrames: true }),
    async call<Method extends keyof PictureApi>(
      frameId: number,
      method: Method,
      ...args: ArgumentsOf<PictureApi[Method]>
    ): Promise<ResultOf<PictureApi[Method]>> {
      // The wait comes before the covers, so that they are fresh when the picture is taken.
      if (method === "reveal") await pause;
      const [answer] = await script.call({ tabId, frameIds: [frameId] }, method, ...args);
      if (!answer) throw new Error(t("flow_pictureLeft"));
      return answer.result;
    },
    async shoot(clip, view): Promise<string> {
      const address = await capture(tabId);
      pause = sleep(BETWEEN_MS);
      return cropped(address, clip, view);
    },
  };
}

export function takePictures(tabId: number, paths: Path[], values: string[]): Promise<(string | null)[]> {
  return withCamera(lensOn(tabId), values, async (take) => {
    const pictures: (string | null)[] = [];
    for (const path of paths) pictures.push((await take(path)) ?? null);
    return pictures;
  });
}
