import { composedParent } from "./shadow.ts";

const OPTIONS: CheckVisibilityOptions = { visibilityProperty: true };

/** Whether CSS lets the element show. One that is transparent, clipped or off screen still counts. */
export function isRendered(element: Element): boolean {
  if (Element.prototype.checkVisibility.call(element, OPTIONS)) return true;
  // `display: contents` has no box of its own, yet its content shows.
  const { display, visibility } = getComputedStyle(element);
  if (display !== "contents" || visibility !== "visible") return false;
  const parent = composedParent(element);
  return parent !== null && isRendered(parent);
}
