import { attribute, boxOf, elementById, queryAll, rootOf } from "../../../dom/access.ts";
import { composedParent, isInside } from "../../../dom/shadow.ts";
import { isBox } from "../../../page/controls.ts";
import { faceOf, focusTargetOf, isShowing } from "../../../page/face.ts";
import { Folds } from "../../../page/folds.ts";
import { homeBeside } from "./home.ts";
import { describeBy, displacedHint, removeWord, type Undo } from "./marks.ts";
import styles from "./messages.css?inline";
import { isOurs } from "./ours.ts";
import { type Box, overlap, unionOf } from "./placement.ts";
import { wordsOf } from "./scene.ts";
import { icon, make, Surface } from "./surface.ts";

/** What is wrong with one field. */
export interface Message {
  /** Never empty. */
  controls: Element[];
  /** The field's name. */
  label: string;
  text: string;
  /** The address of the team's guidance. */
  help?: string | undefined;
  tone: "error" | "warning";
}

const ID_PREFIX = `formproof-${Math.random().toString(36).slice(2, 8)}-`;

let made = 0;

/** A page that keeps a copy of itself for the Back button brings back the marks of a message that is long gone. */
function cleanStaleCopy(copy: Element, id: string): void {
  removeWord(copy, "aria-describedby", id);
  removeWord(copy, "aria-invalid", "true");
  elementById(rootOf(copy), id)?.remove();
}

/** The message at one field. */
export class Tip {
  readonly #surface = new Surface("tip tucked", styles);
  readonly #label = make("span", "");
  readonly #text = make("span", "");
  readonly #undo: Map<Element, Undo>;
  readonly #controls: Element[];
  readonly #target: Element;
  readonly #name: string;
  #anchor: Element | undefined;
  #anchorBox = new DOMRect();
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
    this.#undo = new Map([...new Set(targets)].map((target) => [target, describeBy(target, host)]));
  }

  show(text: string): void {
    const anchor = faceOf(this.#controls[0] as Element);
    if (anchor !== this.#anchor) this.#surface.remove();
    this.#anchor = anchor;
    // A popover follows its source in the tab order, but this one has nothing to focus.
    this.#surface.show(homeBeside(this.#target), anchor);
    if (this.#text.textContent !== text) this.#text.textContent = text;
  }

  /** Takes this message off copies of its field, as "Add row" makes them. Returns each copy with its original. */
  static cleanCopies(tips: Tip[]): [copy: Element, original: Element][] {
    const byId = new Map(tips.map((tip) => [tip.#surface.host.id, tip]));
    const roots = new Set([document, ...tips.map((tip) => rootOf(tip.#surface.host))]);
    const described = [...roots].flatMap((root) => queryAll(root, `[aria-describedby*="${ID_PREFIX}"]`));
    return described.flatMap((copy) =>
      (attribute(copy, "aria-describedby") ?? "").split(/\s+/).flatMap((id): [Element, Element][] => {
        const tip = byId.get(id);
        if (!tip && id.startsWith(ID_PREFIX)) cleanStaleCopy(copy, id);
        if (!tip || tip.#undo.has(copy)) return [];
        tip.#undo.get(tip.#target)?.(copy);
        return [[copy, tip.#target]];
      }),
    );
  }

  holds(element: Element): boolean {
    return [...this.#controls, this.#target].some((control) => isInside(element, control));
  }

  /** The field's box, unless it is scrolled out of sight or lies under something else. */
  fieldBox(view: Box): Box | undefined {
    const shown = this.#controls.filter(isShowing);
    if (shown.length === 0 && new Folds().around(this.#target)) return undefined;
    const faces = (shown.length > 0 ? shown : this.#controls).map(faceOf);
    const boxes = faces.map(boxOf);
    if (this.#anchor) this.#anchorBox = boxOf(this.#anchor);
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
    if (!faces.some(isExposed)) return undefined;
    // The words beside a checkbox are part of it.
    const labels = shown.filter(isBox).flatMap((box) => [...((box as HTMLInputElement).labels ?? [])]);
    return unionOf([...boxes, ...labels.flatMap(wordsOf)]);
  }

  /** Shows it, at most this wide. A message that cannot touch its field names it. */
  unfold(width: number, named = false): void {
    const { box } = this.#surface;
    const label = named ? `${this.#name}: ` : "";
    if (this.#label.textContent !== label) this.#label.textContent = label;
    box.style.maxWidth = `${width / this.#surface.zoom}px`;
    box.classList.remove("tucked");
  }

  box(): Box {
    return boxOf(this.#surface.box);
  }

  /** Where the browser can, it then keeps the message at its field while the page scrolls, with no lag. */
  moveTo(place: Box): void {
    if (!this.#anchored) {
      this.#surface.moveTo(place);
      return;
    }
    const { box, zoom } = this.#surface;
    box.style.left = `calc(anchor(left) + ${(place.x - this.#anchorBox.x) / zoom}px)`;
    box.style.top = `calc(anchor(top) + ${(place.y - this.#anchorBox.y) / zoom}px)`;
  }

  isAt(place: Box): boolean {
    const { x, y } = this.box();
    return Math.hypot(x - place.x, y - place.y) < 2;
  }

  /** Some anchors cannot be followed, such as a transformed one in an older browser. */
  giveUpAnchor(place: Box): void {
    this.#anchored = false;
    this.#surface.box.style.setProperty("position-anchor", "--none");
    this.moveTo(place);
  }

  tuckAway(): void {
    this.#surface.box.classList.add("tucked");
  }

  remove(): void {
    for (const undo of this.#undo.values()) undo();
    this.#surface.remove();
  }
}
