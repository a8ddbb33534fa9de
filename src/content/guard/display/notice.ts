import { boxOf } from "../../../dom/access.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { deepActiveElement } from "../../../dom/shadow.ts";
import type { Notice } from "../../../model/requests/guard.ts";
import { dialogAround } from "../../../page/dialogs.ts";
import { quietly } from "../background.ts";
import { button, closeButton, workButtons } from "./buttons.ts";
import styles from "./messages.css?inline";
import { placeInCorner } from "./placement.ts";
import { surveyScene } from "./scene.ts";
import type { Action } from "./surface.ts";
import { icon, make, Surface, withPanels } from "./surface.ts";

const FOLLOW_MS = 300;
const LIFE_MS = { info: 4000, warning: 10_000 };
/** Long enough to undo a slip. A warning with a button stays until it is closed. */
const UNDO_MS = 15_000;

let current: AbortController | undefined;

export function hideNotice(): void {
  current?.abort();
}

/** Says something, in place of any earlier notice. Returns the function that takes it down. */
export function showNotice({ text, tone }: Notice, action?: Action): () => void {
  hideNotice();
  const shown = new AbortController();
  const hide = (): void => shown.abort();
  const surface = new Surface(`notice ${tone}`, styles);
  const words = Object.assign(make("div", "", text), { role: tone === "info" ? "status" : "alert" });
  const body = make("div", "heading", words);
  current = shown;
  shown.signal.addEventListener("abort", () => surface.remove());
  surface.box.append(icon(tone), body);
  if (action) {
    const run = (): void => {
      hide();
      action.run();
    };
    body.append(make("div", "actions", button("", run, action.label)));
    surface.box.append(closeButton(hide));
    surface.box.classList.add("with-action");
    workButtons(surface, hide, shown.signal);
  }
  const place = (): void => {
    if (shown.signal.aborted) return;
    const focused = deepActiveElement();
    const dialog = (focused && isRendered(focused) && dialogAround(focused)) || undefined;
    // It is next in the tab order after whatever has the focus.
    surface.show(
      dialog ?? document.documentElement,
      action && focused !== document.body ? (focused ?? undefined) : undefined,
    );
    surface.moveTo(placeInCorner(boxOf(surface.box), withPanels(surveyScene(dialog ?? document), surface)));
    // A dialog that closes after the save would take it along.
    if (dialog)
      setTimeout(function follow() {
        if (isRendered(dialog) && !shown.signal.aborted) setTimeout(follow, FOLLOW_MS);
        else quietly(place);
      }, FOLLOW_MS);
  };
  const show = (): void => {
    place();
    if (!action || tone === "info") setTimeout(hide, action ? UNDO_MS : LIFE_MS[tone]);
  };
  if (document.readyState === "loading")
    document.addEventListener("DOMContentLoaded", () => quietly(show), { once: true });
  else show();
  return hide;
}
