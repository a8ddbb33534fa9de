import { shadowRootOf } from "../../../dom/shadow.ts";
import { PATCH_CONNECT, PATCH_READY } from "../handshake.ts";

export const PRESSES = ["pointerdown", "touchstart", "mousedown", "pointerup", "touchend", "mouseup"];
const KEYS = ["keydown", "keypress", "keyup"];
const EDITS = ["focusin", "focusout", "input", "change", "reset", "compositionstart", "compositionend"];

/** The name of the event by which the patch announces `form.submit()`. */
export const PATCH_SIGNAL = crypto.getRandomValues(new Uint32Array(4)).join("");

const TYPES = [...PRESSES, ...KEYS, ...EDITS, "click", "submit", PATCH_SIGNAL];

export function connectPatch(): void {
  const offer = (): boolean =>
    !dispatchEvent(new CustomEvent(PATCH_CONNECT, { detail: PATCH_SIGNAL, cancelable: true }));
  if (!offer()) addEventListener(PATCH_READY, offer, { once: true });
}

/** Hears events before the page does: on the window, and on each shadow root that an event is seen to enter. */
export class Listeners {
  readonly #handle: (event: Event, path: Element[]) => void;
  readonly #roots = new WeakSet<ShadowRoot>();

  constructor(handle: (event: Event, path: Element[]) => void) {
    this.#handle = handle;
  }

  readonly #listener = (event: Event): void => {
    const path = event.composedPath().filter((node) => node instanceof Element);
    // A listener that is added further down the path still hears this event.
    for (const element of path) {
      const root = shadowRootOf(element);
      if (root && !this.#roots.has(root)) this.addTo(root);
    }
    this.#handle(event, path);
  };

  addTo(target: Window | ShadowRoot): void {
    if (target instanceof ShadowRoot) this.#roots.add(target);
    for (const type of TYPES) {
      target.addEventListener(type, this.#listener, { capture: true, passive: type.startsWith("touch") });
    }
  }

  removeFrom(target: Window): void {
    for (const type of TYPES) target.removeEventListener(type, this.#listener, true);
  }
}
