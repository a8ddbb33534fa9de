import { boxOf, matches, type Root } from "../../dom/access.ts";
import { isRendered } from "../../dom/rendered.ts";
import { deepElements, lineage, shadowRootOf } from "../../dom/shadow.ts";
import { buttonOf, clickableAround, isButton } from "../../page/buttons.ts";
import { controlType, isControl, listControls } from "../../page/controls.ts";
import { faceOf, isShowing } from "../../page/face.ts";

/** A box no taller than this around a single control is its frame or its label's row. */
const WRAPPER_HEIGHT = 100;

export function elementAt(x: number, y: number, root: Root = document): Element | null {
  const element = root.elementFromPoint(x, y);
  const inner = element && shadowRootOf(element);
  return inner && inner !== root ? (elementAt(x, y, inner) ?? element) : element;
}

export function covers(element: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = boxOf(element);
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The field or button that an element is, is part of, or labels. */
export function targetOf(element: Element): Element | undefined {
  for (const at of lineage(element)) {
    if (isControl(at)) return at;
    if (isButton(at)) return buttonOf(at);
    if (at instanceof HTMLLabelElement && at.control) return targetOf(at.control);
  }
  return undefined;
}

export function targetAt(x: number, y: number): Element | undefined {
  const element = elementAt(x, y);
  if (!element || matches(element, "iframe, frame")) return undefined;
  const direct = targetOf(element);
  if (direct) return direct;
  if (boxOf(element).height <= WRAPPER_HEIGHT) {
    const [only, other] = listControls(element).filter(isShowing);
    if (only && !other) return only;
  }
  // A disabled button often lets the pointer through.
  const disabled = [...element.querySelectorAll("[disabled], [aria-disabled=true]")].find((at) => covers(at, x, y));
  return (disabled && targetOf(disabled)) ?? clickableAround(element);
}

/** What the arrow keys step through, disabled buttons included. */
export function allTargets(): Element[] {
  const targets = [...deepElements(document)]
    .filter((element) => (isControl(element) && controlType(element) !== "hidden") || isButton(element))
    .filter((element) => isRendered(element) && faceOf(element) === element);
  return [...new Set(targets.flatMap((element) => targetOf(element) ?? []))];
}
