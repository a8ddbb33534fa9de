import { boxOf } from "../../dom/access.ts";
import type { Layer } from "./layer.ts";

const MARGIN = 4;
// The white ring keeps it visible on any background.
const STYLE = "border: 3px solid #d6187f; border-radius: 6px; box-shadow: 0 0 0 1px #fff; forced-color-adjust: none";

/** Draws a box around each element that is in view, and keeps it there as the page scrolls or moves. */
export class Outlines {
  readonly #layer: Layer;
  readonly #boxes = new Map<Element, HTMLElement>();
  // Only what is in view gets a box, so thousands of elements cost no more than a screenful.
  readonly #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) this.#setBox(target, isIntersecting);
    this.#follow();
  });
  #frame = 0;

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** Replaces what was outlined before. */
  show(elements: Iterable<Element>): void {
    this.#observer.disconnect();
    this.#observer.takeRecords();
    for (const element of this.#boxes.keys()) this.#setBox(element, false);
    for (const element of elements) this.#observer.observe(element);
  }

  #setBox(element: Element, inView: boolean): void {
    this.#boxes.get(element)?.remove();
    if (inView) this.#boxes.set(element, this.#layer.add("outline", STYLE));
    else this.#boxes.delete(element);
  }

  #follow(): void {
    cancelAnimationFrame(this.#frame);
    // Everything is measured before anything moves, so the page is laid out once.
    const measured = [...this.#boxes].map(([element, box]) => ({ box, rect: boxOf(element) }));
    for (const { box, rect } of measured) {
      box.style.left = `${rect.left - MARGIN}px`;
      box.style.top = `${rect.top - MARGIN}px`;
      box.style.width = `${rect.width + 2 * MARGIN}px`;
      box.style.height = `${rect.height + 2 * MARGIN}px`;
    }
    if (measured.length > 0) this.#frame = requestAnimationFrame(() => this.#follow());
  }
}
