import { announceChange } from "../../../dom/typing/type.ts";
import type { TidyStep } from "../../../model/profile.ts";
import type { Field } from "../../../page/field.ts";
import { tidied } from "../../../rules/values/tidy.ts";
import { counts } from "./bound-field.ts";

type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** What a page put back in place of the tidied text. */
const refused = new WeakMap<Element, string>();

/** A widget keeps its own copy of the text, which a new value in its control would not reach. */
function boxOf(field: Field): TextBox | undefined {
  const [control] = field.controls;
  const isText =
    control instanceof HTMLTextAreaElement ||
    (control instanceof HTMLInputElement && /^(?:text|search|tel|url|email|password)$/.test(control.type));
  return isText && counts(field) && field.parts.length === 1 && refused.get(control) !== control.value
    ? control
    : undefined;
}

/** Whether the page will send the tidied text. Where it will not, what it will send is judged. */
export function canTidy(field: Field): boolean {
  return boxOf(field) !== undefined;
}

/** Rewrites the control as a person would have. With `isChanging`, the browser's own `change` is still to come. */
export function tidy(field: Field, steps: readonly TidyStep[], isChanging: boolean): void {
  const box = boxOf(field);
  const text = box && tidied(box.value, steps);
  if (!box || text === undefined || text === box.value) return;
  // The page's handlers may ask for another look, or save.
  refused.set(box, box.value);
  box.value = text;
  announceChange(box);
  if (!isChanging) box.dispatchEvent(new Event("change", { bubbles: true }));
  if (box.value === tidied(box.value, steps)) refused.delete(box);
  else refused.set(box, box.value);
}
