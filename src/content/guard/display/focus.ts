import { boxOf, rootOf } from "../../../dom/access.ts";
import { isInside } from "../../../dom/fields/controls.ts";
import { faceOf, focusTargetOf, isReachable } from "../../../dom/fields/face.ts";

/** Room for the label above and the message below. */
const CLEARANCE = 48;

function isInFullView(face: Element): boolean {
  const { left, top, bottom, width, height } = boxOf(face);
  const topmost = rootOf(face).elementFromPoint(left + width / 2, top + height / 2);
  return top >= CLEARANCE && bottom <= innerHeight - CLEARANCE && topmost !== null && isInside(topmost, face);
}

export function goToField(controls: Element[]): void {
  const control = controls.find(isReachable) ?? controls[0];
  if (!control) return;
  const face = faceOf(control);
  const target = focusTargetOf(control);
  if (!isInFullView(face))
    Element.prototype.scrollIntoView.call(face, { block: "center", inline: "nearest", behavior: "instant" });
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
}
