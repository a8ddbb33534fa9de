import { attribute, matches, tagOf } from "../dom/access.ts";
import { explicitRole, isEditingHost } from "../dom/role.ts";
import { deepElements, lineage } from "../dom/shadow.ts";

const BUTTON_TYPE = /^(?:submit|image|button|reset)$/;
const FIELD_ROLE = /^(?:(?:menuitem)?(?:checkbox|radio)|(?:combo|list|search|text)box|slider|spinbutton|switch)$/;
const BOX = /^(?:checkbox|radio|switch)$/;
const SINGLE_LINE = /^(?:text|search|url|tel|email|password|number|date|datetime-local|month|week|time)$/;

export const SEARCH = "search, [role=search], [role=searchbox], [type=search]";

export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
export type Submitter = HTMLButtonElement | HTMLInputElement;

export interface Kind {
  list: "fields" | "buttons" | "hiddenInputs";
  type: string;
  native: boolean;
}

/** What sort of control an element is, if any. Pass false for `marked` if it is known to have no role and not to be editable. */
export function kindOf(element: Element, tag: string = tagOf(element), marked = true): Kind | undefined {
  if (tag === "input" && element instanceof HTMLInputElement) {
    const { type } = element;
    return {
      list: type === "hidden" ? "hiddenInputs" : BUTTON_TYPE.test(type) ? "buttons" : "fields",
      type,
      native: true,
    };
  }
  if ((tag === "select" || tag === "textarea") && element instanceof HTMLElement)
    return { list: "fields", type: tag, native: true };
  if (tag === "form" || tag === "label") return undefined;
  const role = marked ? explicitRole(element) : "";
  if (role && FIELD_ROLE.test(role)) return { list: "fields", type: role, native: false };
  if (tag === "button" && element instanceof HTMLButtonElement)
    return { list: "buttons", type: element.type, native: true };
  if (role === "button") return { list: "buttons", type: role, native: false };
  return marked && isEditingHost(element) ? { list: "fields", type: "contenteditable", native: false } : undefined;
}

/** A native field, hidden or not, an editable element or an ARIA widget. */
export function isControl(element: Element): boolean {
  return (kindOf(element)?.list ?? "buttons") !== "buttons";
}

export function isNativeControl(element: Element): element is NativeControl {
  if (element instanceof HTMLInputElement) return !BUTTON_TYPE.test(element.type);
  return element instanceof HTMLSelectElement || element instanceof HTMLTextAreaElement;
}

export function isSubmitter(element: Element): element is Submitter {
  const native = element instanceof HTMLButtonElement || element instanceof HTMLInputElement;
  return native && /^(?:submit|image)$/.test(element.type) && element.form !== null;
}

export function isSingleLine(element: Element): boolean {
  if (element instanceof HTMLInputElement) return SINGLE_LINE.test(element.type);
  return matches(element, "[role=textbox][aria-multiline=false]");
}

export function isGroup(element: Element): boolean {
  return element instanceof HTMLFieldSetElement || /^(?:radio)?group$/.test(explicitRole(element));
}

/** The control that a click on this path works. */
export function controlIn(path: Element[]): Element | undefined {
  const controls = "button, input, select, textarea, a, summary, [role=button], [role=menuitem], [onclick]";
  return path.find((element) => matches(element, controls));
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

/** The form that a control belongs to: by its `form` attribute, else the nearest around it or its shadow hosts. */
export function formOf(control: Element): HTMLFormElement | undefined {
  const owner = isNativeControl(control) || matches(control, "button, input") ? (control as NativeControl).form : null;
  return owner ?? lineage(control).find((ancestor) => ancestor instanceof HTMLFormElement);
}

export function declaresRequired(control: Element): boolean {
  return matches(control, "[required], [aria-required=true i]");
}
