import { attribute, boxOf, elementProperty, matches, queryAll } from "../access.ts";
import { isRendered } from "../rendered.ts";
import { controlType, isDisabled, lineage, type NativeControl } from "./controls.ts";

const WIDGET = "[role=combobox], [role=checkbox], [role=switch], [role=radio], [role=listbox], [role=slider]";
const SELECT_LIBRARY = /select2|chosen-container|selectize|ts-wrapper|nice-select|multiselect|choices__|selectmenu/;
const FOCUSABLE = "input:not([type=hidden]), select, textarea, button, a[href], [tabindex], [contenteditable]";
const WORKED_BY_LABEL = /^(?:checkbox|radio|file)$/;

function hasSize(element: Element): boolean {
  const { width, height } = boxOf(element);
  return width > 2 && height > 2;
}

/** What a page shows in place of a native control that it hides: a library's widget, or a styled label. */
function standInFor(control: Element): Element | undefined {
  const concealed = attribute(control, "aria-hidden") === "true";
  if (!concealed && hasSize(control)) return undefined;
  const neighbours = (["nextElementSibling", "previousElementSibling"] as const).flatMap(
    (side) => elementProperty(control, side) ?? [],
  );
  const [next] = neighbours;
  if (next && control instanceof HTMLSelectElement && SELECT_LIBRARY.test(attribute(next, "class") ?? "")) return next;
  const widget = concealed ? neighbours.find((neighbour) => matches(neighbour, WIDGET)) : undefined;
  return widget ?? (WORKED_BY_LABEL.test(controlType(control)) ? (control as NativeControl).labels?.[0] : undefined);
}

/** Whether a person can see the control and change it. */
export function isReachable(control: Element): boolean {
  return !isDisabled(control) && controlType(control) !== "hidden" && isRendered(standInFor(control) ?? control);
}

/** The element that a person takes for the control. For one that is not shown, the nearest thing that is. */
export function faceOf(control: Element): Element {
  return lineage(standInFor(control) ?? control).find(hasSize) ?? control;
}

/** What takes the focus for a control, and so what a screen reader describes. */
export function focusTargetOf(control: Element): Element {
  const standIn = standInFor(control);
  if (!standIn || standIn instanceof HTMLLabelElement) return control;
  return (
    [standIn, ...queryAll(standIn, FOCUSABLE)].find((part) => matches(part, FOCUSABLE) && isRendered(part)) ?? control
  );
}
