import { matches, parentOf, type Root, rootOf } from "../../../dom/access.ts";
import { composedParent, shadowRootOf } from "../../../dom/shadow.ts";

const DIALOG = "dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true], :popover-open, :fullscreen";

/** The parent as it is drawn: for slotted content, the slot. `assignedSlot` keeps closed roots secret. */
function drawnParent(element: Element): Element | null {
  const parent = parentOf(element);
  const slots = (parent && shadowRootOf(parent)?.querySelectorAll("slot")) ?? [];
  return [...slots].find((slot) => slot.assignedElements().includes(element)) ?? composedParent(element);
}

/** The dialog around an element, and the last of the element's ancestors in `root` on the way there. */
function climbToDialog(element: Element, root?: Root): { dialog?: Element; last?: Element } {
  let last: Element | undefined;
  for (let at = drawnParent(element); at; at = drawnParent(at)) {
    if (rootOf(at) === root) last = at;
    if (matches(at, DIALOG)) return { dialog: at, last };
  }
  return {};
}

export function dialogAround(element: Element): Element | undefined {
  return climbToDialog(element).dialog;
}

/** Where a message for this control must be: in its tree for `aria-describedby`, and not outside a modal dialog. */
export function homeBeside(control: Element): Element | ShadowRoot {
  const root = rootOf(control);
  const { dialog, last } = climbToDialog(control, root);
  if (root instanceof ShadowRoot) return dialog && rootOf(dialog) === root ? dialog : root;
  return dialog ? (last ?? parentOf(control) ?? dialog) : document.documentElement;
}
