import { rootOf } from "../access.ts";

export const USER_EVENT = { bubbles: true, cancelable: true, composed: true };

export function hasFocus(element: Element): boolean {
  return rootOf(element).activeElement === element;
}

/** Does `act`, then sends those of the events that the browser did not: it sends none while a popup has the focus. */
function ensureEvents(element: Element, events: Event[], act: () => void): void {
  const seen = new Set<string>();
  const note = ({ type }: Event): void => void seen.add(type);
  for (const { type } of events) element.addEventListener(type, note, true);
  act();
  for (const { type } of events) element.removeEventListener(type, note, true);
  for (const event of events) if (!seen.has(event.type)) element.dispatchEvent(event);
}

const focusEvents = (plain: string, bubbling: string): Event[] => [
  new FocusEvent(plain, { composed: true }),
  new FocusEvent(bubbling, { bubbles: true, composed: true }),
];

export function enter(element: HTMLElement): void {
  if (!hasFocus(element))
    ensureEvents(element, focusEvents("focus", "focusin"), () => element.focus({ preventScroll: true }));
}

export function leave(element: HTMLElement): void {
  const events = [new Event("change", { bubbles: true }), ...focusEvents("blur", "focusout")];
  ensureEvents(element, events, () => element.blur());
}

/** A whole click, since some pages act when the button goes down. */
export function press(element: HTMLElement): void {
  const pointer = { ...USER_EVENT, pointerType: "mouse", isPrimary: true };
  element.dispatchEvent(new PointerEvent("pointerdown", pointer));
  if (element.dispatchEvent(new MouseEvent("mousedown", USER_EVENT))) enter(element);
  element.dispatchEvent(new PointerEvent("pointerup", pointer));
  element.dispatchEvent(new MouseEvent("mouseup", USER_EVENT));
  element.click();
}
