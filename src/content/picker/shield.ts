import { deepElements, shadowRootOf } from "../../dom/shadow.ts";

const POINTER = ["down", "up", "move", "over", "out", "enter", "leave"].flatMap((end) => [
  `pointer${end}`,
  `mouse${end}`,
]);
const CLICKS = ["click", "dblclick", "auxclick", "contextmenu", "touchstart", "touchend", "dragstart"];
const KEYS = ["keydown", "keypress", "keyup", "beforeinput"];
const FOCUS = ["focus", "blur", "focusin", "focusout"];

/** Long enough for the click or key release that belongs to the last press, and for a double click. */
const LINGER_MS = 500;

/** Scrolling, moving on with Tab and the browser's own shortcuts keep working. */
function keepsDefault(event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return event.type.startsWith("touch");
  const isShortcut = (event.ctrlKey || event.metaKey) && event.key !== "Enter";
  return isShortcut || /^(?:Tab|Page(?:Up|Down)|F\d+)$/.test(event.key);
}

export interface Shield {
  /** Which events to take from the page. Without it, all of the user's: what a script dispatches is the page's business. */
  takes?(event: Event): boolean;
  /** For which of those the browser still does what it would. */
  keeps?(event: Event): boolean;
  /** Gets those that were taken. */
  listener(event: Event): void;
  /** Runs once the page has its events again. */
  afterwards?: (() => void) | undefined;
}

/** Takes input away from the page, until the returned function is called. */
export function shieldPage({
  takes = (event) => event.isTrusted,
  keeps = keepsDefault,
  listener,
  afterwards,
}: Shield): () => void {
  const raised = new AbortController();
  const options = { capture: true, passive: false, signal: raised.signal };
  let listening = true;

  function intercept(event: Event): void {
    if (!takes(event)) return;
    event.stopImmediatePropagation();
    if (!keeps(event)) event.preventDefault();
    if (listening) listener(event);
  }

  for (const type of [...POINTER, ...CLICKS, ...KEYS, ...FOCUS, "submit"]) addEventListener(type, intercept, options);
  // Focus that moves within a shadow root is not seen outside it.
  for (const element of deepElements(document)) {
    const root = shadowRootOf(element);
    for (const type of FOCUS) root?.addEventListener(type, intercept, options);
  }
  return () => {
    listening = false;
    setTimeout(() => {
      raised.abort();
      afterwards?.();
    }, LINGER_MS);
  };
}
