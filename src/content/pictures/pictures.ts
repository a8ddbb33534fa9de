import { boxOf, elementProperty, rootOf } from "../../dom/access.ts";
import { describeFrame } from "../../dom/frames.ts";
import { resolvePath } from "../../dom/path.ts";
import { deepElements, isInside } from "../../dom/shadow.ts";
import { shownValue } from "../../dom/values.ts";
import { echoPattern } from "../../model/echoes.ts";
import type { Box, Covered, PictureApi, Survey } from "../../model/picture.ts";
import { isBox, listControls } from "../../page/controls.ts";
import { faceOf, isShowing } from "../../page/face.ts";
import { type Layer, openLayer } from "../highlight/layer.ts";
import { mask } from "./masks.ts";
import { echoBoxes, valueHolders } from "./secrets.ts";

const COVER = "background: repeating-linear-gradient(135deg, #dfe3ea 0 5px, #cdd3dd 5px 10px); border-radius: 2px";
const OUTLINE = "outline: 2px solid #d6007f; outline-offset: 3px; box-shadow: 0 0 0 3px #fff";
// A frame that is out of sight draws nothing, and so would never answer.
const DRAWN_MS = 100;

const masks = new Map<Element, Animation>();
let scrolls: { element: Element; left: number; top: number }[] = [];
let layer: Layer | undefined;
let covered = "";

function standing(): string {
  const scrolled = scrolls.map(({ element }) => [
    elementProperty(element, "scrollLeft"),
    elementProperty(element, "scrollTop"),
  ]);
  return JSON.stringify([innerWidth, scrolled, listControls(document).map(shownValue)]);
}

function drawn(): Promise<unknown> {
  return new Promise((done) => {
    requestAnimationFrame(() => requestAnimationFrame(done));
    setTimeout(done, DRAWN_MS);
  });
}

function draw({ x, y, width, height }: Box, style: string): void {
  if (width === 0 || x > innerWidth || y > innerHeight || x + width < 0 || y + height < 0) return;
  const box = layer?.add("cover", style);
  if (!box) return;
  const px = (length: number): string => `${length / (box.currentCSSZoom || 1)}px`;
  Object.assign(box.style, { left: px(x), top: px(y), width: px(width), height: px(height) });
}

function insideBorder(element: Element): Box {
  const { x, y, width, height } = boxOf(element);
  const style = getComputedStyle(element);
  const [left = 0, top = 0, right = 0, bottom = 0] = ["left", "top", "right", "bottom"].map((side) =>
    Number.parseFloat(style.getPropertyValue(`border-${side}-width`)),
  );
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

/** A cover for a field behind a dialog would be drawn over the dialog. Its mask is enough. */
function isInFront(element: Element): boolean {
  const { x, y, width, height } = boxOf(element);
  const hit = rootOf(element).elementFromPoint(x + width / 2, y + height / 2);
  return !hit || isInside(hit, element);
}

function coverValue(element: Element): void {
  const whole = isBox(element);
  if (!masks.has(element)) masks.set(element, mask(element, !whole));
  const { maskImage, visibility } = getComputedStyle(element);
  // A page's `!important` outweighs an animation.
  const isMasked = maskImage.startsWith("linear-gradient");
  if (visibility === "visible" && (!isMasked || isInFront(element)))
    draw(whole ? boxOf(element) : insideBorder(element), COVER);
}

export const pictures: PictureApi = {
  survey(): Survey {
    scrolls = [...deepElements(document)]
      .filter((element) => {
        const size = (key: `${"scroll" | "client"}${"Width" | "Height"}`): number => elementProperty(element, key);
        return size("scrollHeight") > size("clientHeight") || size("scrollWidth") > size("clientWidth");
      })
      .map((element) => ({
        element,
        left: elementProperty(element, "scrollLeft"),
        top: elementProperty(element, "scrollTop"),
      }));
    return { frame: describeFrame(), values: listControls(document).map(shownValue).filter(Boolean) };
  },
  reveal(path): boolean {
    const element = resolvePath(path);
    if (!element || element === document.documentElement || !isShowing(element)) return false;
    Element.prototype.scrollIntoView.call(faceOf(element), { block: "center", inline: "nearest", behavior: "instant" });
    return true;
  },
  async cover({ values, frames, outline }): Promise<Covered> {
    layer?.remove();
    await drawn();
    const elements = [...deepElements(document)];
    const frameElements = frames.map(resolvePath);
    layer = openLayer("pictures");
    for (const holder of valueHolders(elements, frameElements)) coverValue(holder);
    const pattern = echoPattern(values);
    const texts = elements.filter((element) => !masks.has(element));
    for (const box of pattern ? echoBoxes(texts, pattern) : []) draw(box, `${COVER}; box-shadow: 0 0 0 1px #dfe3ea`);
    const subject = outline && resolvePath(outline);
    const box: Box | undefined = subject ? boxOf(faceOf(subject)).toJSON() : undefined;
    if (box) draw(box, OUTLINE);
    covered = standing();
    await drawn();
    return {
      frames: frameElements.map((element) => element && insideBorder(element)),
      outline: box,
      view: { x: 0, y: 0, width: innerWidth, height: innerHeight },
    };
  },
  hasHeld: (): boolean => covered === standing(),
  restore(): void {
    layer?.remove();
    for (const animation of masks.values()) animation.cancel();
    masks.clear();
    covered = "";
    for (const { element, left, top } of scrolls.splice(0))
      Element.prototype.scrollTo.call<Element, [ScrollToOptions], void>(element, { left, top, behavior: "instant" });
  },
};
