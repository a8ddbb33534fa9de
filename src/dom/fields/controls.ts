import { attribute, matches, tagOf } from "../access.ts";
import { explicitRole, isEditingHost } from "../role.ts";
import { composedParent, deepElements } from "../shadow.ts";

const BUTTON_TYPE = /^(?:submit|image|button|reset)$/;
const WIDGET_ROLE = /^(?:textbox|searchbox|combobox|listbox|checkbox|switch|radio|slider|spinbutton)$/;
const BOX = /^(?:checkbox|radio|switch)$/;

export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function isNativeControl(element: Element): element is NativeControl {
  if (element instanceof HTMLInputElement) return !BUTTON_TYPE.test(element.type);
  return element instanceof HTMLSelectElement || element instanceof HTMLTextAreaElement;
}

/** A native field, an editable element or an ARIA widget. */
export function isControl(element: Element): boolean {
  return isNativeControl(element) || isEditingHost(element) || WIDGET_ROLE.test(explicitRole(element));
}

export function isCustomElement(element: Element): boolean {
  return tagOf(element).includes("-");
}

/** The input's type, else the widget's role, else the tag name. */
export function controlType(control: Element): string {
  if (control instanceof HTMLInputElement) return control.type;
  return (!isNativeControl(control) && explicitRole(control)) || tagOf(control);
}

/** A checkbox, radio button or switch: those with one name are one field. */
export function isBox(control: Element): boolean {
  return BOX.test(controlType(control));
}

export function isDisabled(control: Element): boolean {
  return matches(control, ":disabled, [aria-disabled=true], [aria-disabled=true] *");
}

/** What a profile's key finds the control by. */
export function keyOf(control: Element): string | undefined {
  return attribute(control, "name") || attribute(control, "id") || undefined;
}

/** Every control below an element, in open and closed shadow roots too. */
export function listControls(scope: Element | Document): Element[] {
  return [...deepElements(scope)].filter(isControl);
}

/** The element itself, then its ancestors, through shadow hosts. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | null = element; at; at = composedParent(at)) line.push(at);
  return line;
}

export function isInside(element: Element, container: Element): boolean {
  return lineage(element).includes(container);
}

/** The form that a control belongs to: by its `form` attribute, else the nearest around it or its shadow hosts. */
export function formOf(control: Element): HTMLFormElement | undefined {
  const owner = isNativeControl(control) || matches(control, "button, input") ? (control as NativeControl).form : null;
  return owner ?? lineage(control).find((ancestor) => ancestor instanceof HTMLFormElement);
}

/** A profile's selector may be one that this browser cannot parse. It then matches nothing. */
export function matchesAny(element: Element, selectors: readonly string[] = []): boolean {
  return selectors.some((selector) => {
    try {
      return matches(element, selector);
    } catch {
      return false;
    }
  });
}
