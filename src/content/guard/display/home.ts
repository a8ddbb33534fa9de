import { parentOf, rootOf } from "../../../dom/access.ts";
import { climbToDialog } from "../../../page/dialogs.ts";

/** Where a message for this control must be: in its tree for `aria-describedby`, and not outside a modal dialog. */
export function homeBeside(control: Element): Element | ShadowRoot {
  const root = rootOf(control);
  const { dialog, last } = climbToDialog(control, root);
  if (root instanceof ShadowRoot) return dialog && rootOf(dialog) === root ? dialog : root;
  return dialog ? (last ?? parentOf(control) ?? dialog) : document.documentElement;
}
