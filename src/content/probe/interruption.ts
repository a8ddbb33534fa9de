const STARTS = ["pointerdown", "keydown"];
const ENDS = ["click", "auxclick", "contextmenu", "pointercancel", "keyup"];
const BETWEEN = ["mousedown", "mouseup", "pointerup", "dblclick", "touchstart", "touchend", "keypress"];
/** Not every press ends in a click. */
const LONGEST_PRESS_MS = 3000;

/**
 * Keeps the person's clicks and keys from the page, where they would mix with made-up values or press a button, and
 * calls `onStart` for each. The returned function ends it, once a press that is under way is over.
 */
export function interceptPerson(onStart: () => void): () => void {
  const listening = new AbortController();
  let isPressing = false;
  let hasEnded = false;

  function intercept(event: Event): void {
    if (!event.isTrusted) return;
    const starts = STARTS.includes(event.type) && !(event as KeyboardEvent).repeat;
    if (starts && hasEnded) {
      listening.abort();
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    isPressing = starts || (isPressing && !ENDS.includes(event.type));
    if (starts) onStart();
    else if (hasEnded && !isPressing) listening.abort();
  }

  for (const type of [...STARTS, ...BETWEEN, ...ENDS])
    addEventListener(type, intercept, { capture: true, passive: false, signal: listening.signal });
  return () => {
    hasEnded = true;
    if (isPressing) setTimeout(() => listening.abort(), LONGEST_PRESS_MS);
    else listening.abort();
  };
}
