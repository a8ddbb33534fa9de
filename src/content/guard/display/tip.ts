import { boxOf, rootOf } from "../../../dom/access.ts";
import { isInside } from "../../../dom/fields/controls.ts";
import { faceOf, focusTargetOf, isReachable } from "../../../dom/fields/face.ts";
import { composedParent } from "../../../dom/shadow.ts";
import { describeBy, displacedHint, type Undo } from "./marks.ts";
import styles from "./messages.css?inline";
import { type Box, overlap, unionOf } from "./placement.ts";
import { homeBeside, icon, isOurs, make, Surface } from "./surface.ts";

/** What is wrong with one field. */
export interface Message {
  /** Never empty. */
  controls: Element[];
  /** The field's name. */
  label: string;
  text: string;
  tone: "error" | "warning";
}

const ID_PREFIX = `formproof-${Math.random().toString(36).slice(2, 8)}-`;
const WIDTH = { least: 320, most: 560 };

let made = 0;

/** The message at one field. */
export class Tip {
  readonly #surface = new Surface("tip tucked", styles);
  readonly #label = make("span", "");
  readonly #text = make("span", "");
  readonly #undo: Undo[];
  readonly #controls: Element[];
  readonly #target: Element;
  readonly #name: string;
  #anchor: Element | undefined;
  #anchored = CSS.supports("top: anchor(top)");

  /** With `announce`, a screen reader says it at once, and not only when the field is reached. */
  constructor({ controls, label, tone }: Message, announce: boolean) {
    const { host, box } = this.#surface;
    const targets = controls.map(focusTargetOf);
    this.#controls = controls;
    this.#target = targets[0] as Element;
    this.#name = label;
    host.id = ID_PREFIX + ++made;
    this.#label.ariaHidden = "true";
    if (announce) this.#text.role = "alert";
    box.classList.add(tone);
    box.append(
      icon(tone),
      make("span", "", this.#label, this.#text),
      make("span", "unseen", displacedHint(this.#target)),
    );
    this.#undo = targets.map((target) => describeBy(target, host));
  }

  show(text: string): void {
    const anchor = faceOf(this.#controls[0] as Element);
    if (anchor !== this.#anchor) this.#surface.remove();
    this.#anchor = anchor;
    // A popover follows its source in the tab order, but this one has nothing to focus.
    this.#surface.show(homeBeside(this.#target), anchor);
    if (this.#text.textContent !== text) this.#text.textContent = text;
  }

  holds(element: Element): boolean {
    return [...this.#controls, this.#target].some((control) => isInside(element, control));
  }

  /** The field's box, unless it is scrolled out of sight or lies under something else. */
  fieldBox(view: Box): Box | undefined {
    const shown = this.#controls.filter(isReachable);
    const faces = (shown.length > 0 ? shown : this.#controls).map(faceOf);
    const boxes = faces.map(boxOf);
    const isExposed = (face: Element, index: number): boolean => {
      const box = boxes[index] as DOMRect;
      if (overlap(box, view) === 0) return false;
      const x = (Math.max(box.left, view.x) + Math.min(box.right, view.x + view.width)) / 2;
      const y = (Math.max(box.top, view.y) + Math.min(box.bottom, view.y + view.height)) / 2;
      const top = rootOf(face)
        .elementsFromPoint(x, y)
        .find((element) => !isOurs(element));
      return top !== undefined && isInside(top, composedParent(face) ?? face);
    };
    return faces.some(isExposed) ? unionOf(boxes) : undefined;
  }

  /** Gets ready to be measured, for a field this wide. A message that cannot touch its field names it. */
  unfold(fieldWidth: number, viewWidth: number, named = false): void {
    const { box } = this.#surface;
    const label = named ? `${this.#name}: ` : "";
    if (this.#label.textContent !== label) this.#label.textContent = label;
    const width = Math.min(Math.max(fieldWidth, WIDTH.least), WIDTH.most, viewWidth - 8);
    box.style.maxWidth = `${width / (box.currentCSSZoom || 1)}px`;
    box.classList.remove("tucked");
  }

  box(): Box {
    return boxOf(this.#surface.box);
  }

  /** Where the browser can, it keeps the message at its field while the page scrolls, with no lag. */
  moveTo(place: Box): void {
    const { box } = this.#surface;
    this.#surface.moveTo(place);
    if (!this.#anchored || !this.#anchor) return;
    const { x, y } = boxOf(this.#anchor);
    const zoom = box.currentCSSZoom || 1;
    box.style.left = `calc(anchor(left) + ${(place.x - x) / zoom}px)`;
    box.style.top = `calc(anchor(top) + ${(place.y - y) / zoom}px)`;
    const actual = this.box();
    // Some anchors cannot be followed, such as a transformed one in an older browser.
    this.#anchored = Math.hypot(actual.x - place.x, actual.y - place.y) < 2;
    if (this.#anchored) return;
    box.style.setProperty("position-anchor", "--none");
    this.#surface.moveTo(place);
  }

  tuckAway(): void {
    this.#surface.box.classList.add("tucked");
  }

  remove(): void {
    for (const undo of this.#undo) undo();
    this.#surface.remove();
  }
}
