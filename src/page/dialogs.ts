import type { Root } from "../dom/access.ts";
import { closest, matches, parentOf, queryAll, rootOf } from "../dom/access.ts";
import { isRendered, renderedText } from "../dom/rendered.ts";
import { composedParent, deepActiveElement, deepElements, hostOf, shadowRootOf } from "../dom/shadow.ts";
import { controlType, isControl } from "./controls.ts";

export const DIALOG = "dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true], .modal";
const ON_TOP = `${DIALOG}, :popover-open, :fullscreen`;

/** The parent as it is drawn: for slotted content, the slot. `assignedSlot` keeps closed roots secret. */
function drawnParent(element: Element): Element | null {
  const parent = parentOf(element);
  const slots = (parent && shadowRootOf(parent)?.querySelectorAll("slot")) ?? [];
  return [...slots].find((slot) => slot.assignedElements().includes(element)) ?? composedParent(element);
}

/** The dialog around an element, and the last of the element's ancestors in `root` on the way there. */
export function climbToDialog(element: Element, root?: Root): { dialog?: Element; last?: Element } {
  let last: Element | undefined;
  for (let at = drawnParent(element); at; at = drawnParent(at)) {
    if (rootOf(at) === root) last = at;
    if (matches(at, ON_TOP)) return { dialog: at, last };
  }
  return {};
}

export function dialogAround(element: Element): Element | undefined {
  return climbToDialog(element).dialog;
}

/** The open modal `<dialog>`, which makes all else inert. */
export function openModal(): Element | undefined {
  // Focus is in the topmost modal, which also finds one inside a shadow root.
  for (let at = deepActiveElement(); at; at = composedParent(at)) {
    const modal = closest(at, "dialog:modal");
    if (modal) return modal;
  }
  return queryAll(document, "dialog:modal").at(-1);
}

/** The fields that show in an element, and in what a web component's slots bring into it. */
function fieldsIn(box: Element): Element[] {
  return [box, ...deepElements(box)].flatMap((part) =>
    part instanceof HTMLSlotElement
      ? part.assignedElements().flatMap(fieldsIn)
      : isControl(part) && isRendered(part)
        ? part
        : [],
  );
}

/** The dialog around an element, if it only asks something. One box such as "Do not ask again" is no field. */
export function questionAround(element: Element): Element | undefined {
  const dialog = dialogAround(element);
  const [first, second] = dialog ? fieldsIn(dialog) : [];
  return !first || (!second && controlType(first) === "checkbox") ? dialog : undefined;
}

/** What a dialog says. A web component's has its words in the light DOM of its host. */
export function dialogText(dialog: Element): string {
  const host = hostOf(dialog);
  return [dialog, ...(host ? [host] : [])].map(renderedText).join("\n");
}
