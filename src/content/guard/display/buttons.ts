import { rootOf } from "../../../dom/access.ts";
import { t } from "../../../platform/i18n.ts";
import type { Surface } from "./surface.ts";
import { icon, make } from "./surface.ts";

/** The page must not take these for a click outside its dialog, or for its own shortcuts. */
const KEPT_IN = [
  "pointerdown",
  "pointerup",
  "mousedown",
  "mouseup",
  "click",
  "touchstart",
  "keydown",
  "keyup",
  "focusin",
];

const handlers = new WeakMap<Element, () => void>();

export function button(className: string, run: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const element = Object.assign(make("button", className, ...children), { type: "button" });
  handlers.set(element, run);
  return element;
}

export function closeButton(close: () => void): HTMLButtonElement {
  return Object.assign(button("close", close, icon("close")), { ariaLabel: t("guard_close") });
}

/**
 * Makes the buttons of a box work, until `signal` aborts. A focus trap swallows events at the document, before they
 * reach the box, so they are taken at the window. Inside a closed shadow root only the box itself can tell.
 */
export function workButtons({ host, box }: Surface, close: () => void, signal: AbortSignal): void {
  const root = rootOf(box);
  const handle = (event: Event): void => {
    const path = event.composedPath();
    if (!path.includes(host)) return;
    event.stopImmediatePropagation();
    if (!event.isTrusted) return;
    if (event instanceof KeyboardEvent && event.type === "keydown" && event.key === "Escape") {
      event.preventDefault();
      close();
    }
    if (!(event instanceof MouseEvent) || event.type !== "click") return;
    const target = event.detail > 0 ? root.elementFromPoint(event.clientX, event.clientY) : root.activeElement;
    const pressed = (path.includes(box) ? (path[0] as Element) : target)?.closest("button");
    if (pressed) handlers.get(pressed)?.();
  };
  const atWindow = (event: Event): void => {
    // A screen reader's click has no place and may bring no focus, and is left to find its own button.
    const isPlaceless =
      event instanceof MouseEvent && event.type === "click" && event.detail === 0 && !root.activeElement;
    if (!isPlaceless) handle(event);
  };
  for (const type of KEPT_IN) {
    addEventListener(type, atWindow, { capture: true, passive: type === "touchstart", signal });
    box.addEventListener(type, handle, { passive: type === "touchstart", signal });
  }
}
