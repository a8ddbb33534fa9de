import { closest } from "../dom/access.ts";
import { lineage } from "../dom/shadow.ts";
import { intentOf, saysRemove } from "../meaning/buttons.ts";
import { isShortcut } from "../profiles/shortcuts.ts";
import { buttonWords, clickableAround, isButton } from "./buttons.ts";
import { controlIn, isControl, isSingleLine, listControls } from "./controls.ts";

const PART_OF_FIELD = "label, option, summary, [role=option], [role=listbox], [role=tab], [aria-expanded]";
/** Keys that edit text, though they are held with Ctrl. */
const EDITING =
  /^(?:Ctrl\+(?:Shift\+)?[ACVXYZBIU]|.*(?:Arrow\w+|Home|End|Backspace|Delete|Tab|Escape|Control\w*|Meta\w*|Alt\w*|Shift\w*))$/;

/** A click or a key that may save. `words` are as they were at the click, before any "Saving…". */
export type SaveRoute = { control: Element; words: string } | { key: string; focused: Element };

/** Undefined for what only edits a field, opens something or works on the form. `key` is as a profile would write it. */
export function saveRouteOf(target: Element, key?: string): SaveRoute | undefined {
  const line = lineage(target);
  const button = line.find(isButton) ?? controlIn(line);
  if (key && !(/^(?:Enter|Space)$/.test(key) && button && !isControl(button))) {
    const isEnter = key === "Enter" && isSingleLine(target) && !closest(target, "[aria-expanded=true]");
    return isEnter || (key !== "Enter" && !EDITING.test(key) && isShortcut(key)) ? { key, focused: target } : undefined;
  }
  const control = button ?? clickableAround(target) ?? target;
  if (line.some(isControl) || closest(control, PART_OF_FIELD) || listControls(control).length > 0) return undefined;
  const words = buttonWords(control);
  return intentOf(words) === "aside" || saysRemove(words) ? undefined : { control, words };
}
