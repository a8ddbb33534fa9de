import { attribute, elementById, queryAll, rootOf } from "../access.ts";
import { isEditingHost } from "../role.ts";
import { controlType, formOf, isBox, isDisabled, isNativeControl } from "./controls.ts";

export interface FileFacts {
  name: string;
  size: number;
  type: string;
}

/** Checkboxes give the ticked values, and a radio group with no choice gives an empty list. */
export type FieldValue = string | string[] | FileFacts[];

export interface Field {
  /** Never empty. Several only for a group of boxes or a web component. */
  controls: Element[];
  /** A web component whose value is known only by what it adds to its form. */
  component?: Element;
}

function factsOf({ name, size, type }: File): FileFacts {
  return { name, size, type };
}

function shownText(element: Element): string {
  // biome-ignore lint/performance/useDomNodeTextContent: line breaks count, and hidden text does not
  return element instanceof HTMLElement ? element.innerText : (element.textContent ?? "");
}

function textOf(element: Element): string {
  return shownText(element).trim();
}

function optionValue(option: Element): string {
  return attribute(option, "value") ?? attribute(option, "data-value") ?? textOf(option);
}

function chosenOptions(listbox: Element): string[] {
  return queryAll(listbox, "[aria-selected=true], [role=option][aria-checked=true]").map(optionValue);
}

function editedText(element: Element): string {
  // Editors draw their placeholder as content, and keep a line break in an empty paragraph.
  const placeholder = queryAll(element, "[data-slate-placeholder], [aria-hidden=true]").map(textOf).join("");
  const text = shownText(element).replace(/\n+$/, "");
  return placeholder && text.trim() === placeholder ? "" : text;
}

function comboboxValue(combobox: Element): string {
  const [input] = queryAll(combobox, "input:not([type=hidden])");
  if (input instanceof HTMLInputElement) return input.value;
  const declared = attribute(combobox, "value") ?? attribute(combobox, "data-value");
  if (declared !== null) return declared;
  const listbox = elementById(rootOf(combobox), attribute(combobox, "aria-controls") ?? "");
  const [chosen] = listbox ? chosenOptions(listbox) : [];
  if (chosen !== undefined) return chosen;
  const text = textOf(combobox);
  const isPrompt = attribute(combobox, "data-placeholder") !== null || text === attribute(combobox, "aria-placeholder");
  return isPrompt ? "" : text;
}

function widgetValue(widget: Element): FieldValue {
  const role = controlType(widget);
  if (role === "listbox") {
    const chosen = chosenOptions(widget);
    return attribute(widget, "aria-multiselectable") === "true" ? chosen : (chosen[0] ?? "");
  }
  if (role === "combobox" && !isEditingHost(widget)) return comboboxValue(widget);
  return attribute(widget, "aria-valuenow") ?? editedText(widget);
}

function controlValue(control: Element): FieldValue {
  if (!isNativeControl(control)) return widgetValue(control);
  if (control instanceof HTMLSelectElement) {
    // A disabled option, such as "Choose…", is not sent.
    const chosen = [...control.selectedOptions].filter((option) => !option.disabled).map((option) => option.value);
    return control.multiple ? chosen : (chosen[0] ?? "");
  }
  return control instanceof HTMLInputElement && control.files ? [...control.files].map(factsOf) : control.value;
}

function isTicked(box: Element): boolean {
  return box instanceof HTMLInputElement ? box.checked : attribute(box, "aria-checked") === "true";
}

function boxValue(box: Element, alone: boolean): string {
  if (box instanceof HTMLInputElement) return box.value;
  return alone ? (attribute(box, "value") ?? "on") : optionValue(box) || (attribute(box, "aria-label") ?? "on");
}

function boxesValue(boxes: Element[]): FieldValue {
  const enabled = boxes.filter((box) => !isDisabled(box));
  const ticked = (enabled.length > 0 ? enabled : boxes).filter(isTicked).map((box) => boxValue(box, !boxes[1]));
  return boxes.every((box) => controlType(box) === "radio") ? (ticked[0] ?? []) : ticked;
}

/** Boxes, and what is typed beside "Other" under their name. */
function choicesValue(controls: Element[]): FieldValue {
  const boxes = controls.filter(isBox);
  const others = controls.filter((control) => !isBox(control) && !isDisabled(control));
  const values = [boxesValue(boxes), ...others.map(controlValue)].flat();
  const given = values.filter((value): value is string => typeof value === "string" && !isBlank(value));
  return boxes.every((box) => controlType(box) === "radio") ? (given[0] ?? []) : given;
}

/** A component's properties are hidden from content scripts, but its form tells what it would send. */
function submittedValue(component: Element): FieldValue | undefined {
  const form = formOf(component);
  const entries = form ? new FormData(form).getAll(attribute(component, "name") ?? "") : [];
  if (entries.length === 0) return undefined;
  if (entries.every((entry) => typeof entry === "string")) return entries.length === 1 ? entries[0] : entries;
  return entries.flatMap((entry) => (typeof entry !== "string" && entry.name ? factsOf(entry) : []));
}

/** A field's value as the page would send it now. */
export function readValue({ controls, component }: Field): FieldValue {
  const submitted = component && submittedValue(component);
  if (submitted !== undefined) return submitted;
  const [first] = controls;
  if (!first || (first === component && !isBox(first))) return "";
  if (controls.every(isBox)) return boxesValue(controls);
  return !component && controls.some(isBox) ? choicesValue(controls) : controlValue(first);
}

export function isBlank(value: FieldValue): boolean {
  return !(typeof value === "string" ? value.trim() : value).length;
}
