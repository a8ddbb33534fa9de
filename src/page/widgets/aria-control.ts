import { attribute, queryAll, referencesOf } from "../../dom/access.ts";
import { renderedText } from "../../dom/rendered.ts";
import { isEditingHost } from "../../dom/role.ts";
import { controlType, isControl, isNativeControl } from "../controls.ts";
import type { FieldValue, Widget } from "./widget.ts";

function textOf(element: Element): string {
  return renderedText(element).trim();
}

export function optionValue(option: Element): string {
  return attribute(option, "value") ?? attribute(option, "data-value") ?? textOf(option);
}

function chosenOptions(listbox: Element): string[] {
  return queryAll(listbox, "[aria-selected=true], [role=option][aria-checked=true]").map(optionValue);
}

export function editedText(element: Element): string {
  // Editors draw their placeholder as content, and keep a line break in an empty paragraph.
  const placeholder = queryAll(element, "[data-slate-placeholder], [aria-hidden=true]").map(textOf).join("");
  const text = renderedText(element)
    .replace(/\ufeff/g, "")
    .replace(/\n+$/, "");
  return placeholder && text.trim() === placeholder ? "" : text;
}

function comboboxValue(combobox: Element): string {
  const [input] = queryAll(combobox, "input:not([type=hidden])");
  if (input instanceof HTMLInputElement) return input.value;
  const declared = attribute(combobox, "value") ?? attribute(combobox, "data-value");
  const given = declared ?? referencesOf(combobox, "aria-controls").flatMap(chosenOptions)[0];
  if (given !== undefined) return given;
  const text = textOf(combobox);
  const isPrompt = attribute(combobox, "data-placeholder") !== null || text === attribute(combobox, "aria-placeholder");
  return isPrompt ? "" : text;
}

/** A control with no native one behind it: an editable element, or one with the role of a list, a slider or the like. */
export const ariaControl: Widget = {
  face: (control) => (!isNativeControl(control) && isControl(control) ? control : undefined),
  read(control): FieldValue {
    const role = controlType(control);
    if (role === "listbox") {
      const chosen = chosenOptions(control);
      return attribute(control, "aria-multiselectable") === "true" ? chosen : (chosen[0] ?? "");
    }
    if (role === "combobox" && !isEditingHost(control)) return comboboxValue(control);
    return attribute(control, "aria-valuenow") ?? editedText(control);
  },
};
