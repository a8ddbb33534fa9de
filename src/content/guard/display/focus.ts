import { boxOf, isConnected, rootOf } from "../../../dom/access.ts";
import { deepActiveElement, isInside } from "../../../dom/shadow.ts";
import { controlType, isControl } from "../../../page/controls.ts";
import { faceOf, focusTargetOf, isShowing, standInFor } from "../../../page/face.ts";
import { Folds, unfold } from "../../../page/folds.ts";
import { quietly } from "../background.ts";

/** Room for the label above and the message below. */
const CLEARANCE = 48;
const OPENING_TRIES = 12;
const OPENING_STEP_MS = 50;

function isInFullView(face: Element): boolean {
  const { left, top, bottom, width, height } = boxOf(face);
  const topmost = rootOf(face).elementFromPoint(left + width / 2, top + height / 2);
  return top >= CLEARANCE && bottom <= innerHeight - CLEARANCE && topmost !== null && isInside(topmost, face);
}

/** Opens the tabs and sections that a field is behind. */
export function bringForward(controls: Element[]): void {
  const [control] = controls;
  if (control && !controls.some(isShowing)) unfold(new Folds().around(standInFor(control) ?? control) ?? []);
}

/** A tab may take a moment to fade in. `arrived` is called if the field has had to be waited for. */
export function goToField(controls: Element[], arrived: () => void, tries = OPENING_TRIES): void {
  const shown = controls.find(isShowing);
  const control = shown ?? controls[0];
  if (!control) return;
  if (!shown && tries > 0 && isConnected(control) && controlType(control) !== "hidden") {
    const focused = deepActiveElement();
    // The person may have moved on meanwhile.
    setTimeout(quietly, OPENING_STEP_MS, () => {
      const now = deepActiveElement();
      if (now === focused || !now || !isControl(now)) goToField(controls, arrived, tries - 1);
    });
    return;
  }
  const face = faceOf(control);
  const target = focusTargetOf(control);
  if (!isInFullView(face))
    Element.prototype.scrollIntoView.call(face, { block: "center", inline: "nearest", behavior: "instant" });
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  if (tries < OPENING_TRIES) arrived();
}
