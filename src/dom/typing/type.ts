import { enter, hasFocus, leave, USER_EVENT } from "./events.ts";
import { edit, strike, type TextControl } from "./keyboard.ts";
import { nextTask } from "./tasks.ts";

const PICKED_TYPES = /^(?:date|time|month|week|datetime-local|range|color)$/;
/** Of a longer text only the end is typed key by key. */
const MAX_KEYS = 40;

/** Frameworks watch the `value` property in the page's world only, so they take this for the user's doing. */
export function announceChange(control: Element): void {
  control.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
}

function clear(control: TextControl): void {
  control.select();
  if (control.value || control.validity.badInput) strike(control, "");
}

/** Enters the field, replaces its text key by key, and leaves it. `pause` is awaited after each key. */
export async function typeInto(control: TextControl, text: string, pause = nextTask): Promise<void> {
  enter(control);
  await pause();
  if (PICKED_TYPES.test(control.type)) {
    control.value = text;
    announceChange(control);
  } else {
    const tookFocus = hasFocus(control);
    const characters = [...text];
    clear(control);
    await pause();
    if (characters.length > MAX_KEYS) edit(control, characters.splice(0, characters.length - MAX_KEYS).join(""));
    for (const character of characters) {
      // A split field moves on to its next part when it is full.
      if (tookFocus && !hasFocus(control)) break;
      strike(control, character);
      await pause();
    }
  }
  leave(control);
}

/** Puts a whole value in, past `maxlength` and key filters. */
export function assign(control: TextControl, text: string): void {
  enter(control);
  // Masks work out what changed from the selection before the edit.
  control.select();
  control.dispatchEvent(new KeyboardEvent("keydown", USER_EVENT));
  control.value = text;
  announceChange(control);
  control.dispatchEvent(new KeyboardEvent("keyup", USER_EVENT));
  leave(control);
}

export function choose(select: HTMLSelectElement, values: string[]): void {
  enter(select);
  select.selectedIndex = -1;
  for (const value of values) {
    const option = [...select.options].find((candidate) => candidate.value === value);
    if (option) option.selected = true;
  }
  announceChange(select);
  leave(select);
}

export function tick(box: HTMLInputElement, checked: boolean): void {
  if (box.checked === checked) return;
  // No click clears a radio button.
  if (box.type === "radio" && !checked) box.checked = false;
  else box.click();
}

/** Offers text as the clipboard would, and tells whether the page cancelled that. Inserts nothing itself. */
export function cancelsPaste(control: TextControl, text: string): boolean {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  // Firefox reads `data` and `dataType` instead.
  const init = { ...USER_EVENT, clipboardData, data: text, dataType: "text/plain" };
  enter(control);
  return !control.dispatchEvent(new ClipboardEvent("paste", init));
}
