import { attribute, boxOf, elementProperty, matches, queryAll } from "../access.ts";
import { isRendered } from "../rendered.ts";
import { composedParent } from "../shadow.ts";
import { controlType, isBox, isDisabled, lineage, type NativeControl } from "./controls.ts";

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

/** Component libraries draw a field's border on a wrapper, around an input that has none. */
function frameOf(input: HTMLInputElement): Element | undefined {
  const parent = composedParent(input);
  if (!parent || isBox(input) || getComputedStyle(input).borderBottomWidth !== "0px") return undefined;
  const [inner, outer] = [boxOf(input), boxOf(parent)];
  const [wider, taller] = [outer.width - inner.width, outer.height - inner.height];
  return wider >= 0 && wider < 120 && taller >= 0 && taller < 24 ? parent : undefined;
}

/** Whether a person can see the control and change it. */
export function isReachable(control: Element): boolean {
  return !isDisabled(control) && controlType(control) !== "hidden" && isRendered(standInFor(control) ?? control);
}

/** The element that a person takes for the control. For one that is not shown, the nearest thing that is. */
export function faceOf(control: Element): Element {
  const shown = lineage(standInFor(control) ?? control).find(hasSize) ?? control;
  return (shown instanceof HTMLInputElement && frameOf(shown)) || shown;
}

/** What takes the focus for a control, and so what a screen reader describes. */
export function focusTargetOf(control: Element): Element {
  const standIn = standInFor(control);
  if (!standIn || standIn instanceof HTMLLabelElement) return control;
  return (
    [standIn, ...queryAll(standIn, FOCUSABLE)].find((part) => matches(part, FOCUSABLE) && isRendered(part)) ?? control
  );
}
