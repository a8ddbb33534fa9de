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

/** Takes the user's input away from the page and hands it to `listener`, until the returned function is called. */
export function shieldPage(listener: (event: Event) => void): () => void {
  const raised = new AbortController();
  const options = { capture: true, passive: false, signal: raised.signal };
  let listening = true;

  function intercept(event: Event): void {
    // What a script dispatches is the page's own business, and never a pick.
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    if (!keepsDefault(event)) event.preventDefault();
    if (listening) listener(event);
  }

  for (const type of [...POINTER, ...CLICKS, ...KEYS, ...FOCUS]) addEventListener(type, intercept, options);
  // Focus that moves within a shadow root is not seen outside it.
  for (const element of deepElements(document)) {
    const root = shadowRootOf(element);
    for (const type of FOCUS) root?.addEventListener(type, intercept, options);
  }
  return () => {
    listening = false;
    setTimeout(() => raised.abort(), LINGER_MS);
  };
}
