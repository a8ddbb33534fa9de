import { hasFocus, USER_EVENT } from "./events.ts";

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

// Older scripts still go by `keyCode`. These are a US keyboard's.
const KEY_CODES = new Map([
  ["Backspace", 8],
  ["@", 50],
  ["!", 49],
  ["+", 187],
  [",", 188],
  ["-", 189],
  [".", 190],
  ["/", 191],
  ["'", 222],
]);

function keyEvent(type: string, key: string): KeyboardEvent {
  const charCode = type === "keypress" ? key.charCodeAt(0) : 0;
  const keyCode = charCode || (KEY_CODES.get(key) ?? key.toUpperCase().charCodeAt(0));
  return new KeyboardEvent(type, { ...USER_EVENT, key, charCode, keyCode, which: keyCode });
}

/** Replaces the selection. An editing command keeps to the caret and to `maxlength`, as a key would. */
export function edit(control: TextControl, data: string): void {
  const inputType = data ? "insertText" : "deleteContentBackward";
  const init = { ...USER_EVENT, inputType, data: data || null };
  if (!control.dispatchEvent(new InputEvent("beforeinput", init))) return;
  // The command goes to whatever has the focus.
  if (hasFocus(control) && document.execCommand(data ? "insertText" : "delete", false, data)) return;
  control.value = data && control.value + data;
  control.dispatchEvent(new InputEvent("input", { ...init, cancelable: false }));
}

/** Presses the key for one character, or Backspace for none. */
export function strike(control: TextControl, character: string): void {
  const key = character || "Backspace";
  const isLetThrough =
    control.dispatchEvent(keyEvent("keydown", key)) && (!character || control.dispatchEvent(keyEvent("keypress", key)));
  if (isLetThrough) edit(control, character);
  control.dispatchEvent(keyEvent("keyup", key));
}
