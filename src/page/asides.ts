import { attribute, closest, formProperty } from "../dom/access.ts";
import { saysSearch } from "../meaning/buttons.ts";
import { identifierWords } from "../meaning/words.ts";
import { buttonWords, PAGER, saysSave } from "./buttons.ts";
import { isSingleLine, isSubmitter, SEARCH } from "./controls.ts";
import { standInFor } from "./face.ts";
import type { Field } from "./field.ts";
import type { Form } from "./form.ts";
import { isRowMarker } from "./rows.ts";
import { isOffering } from "./widgets/two-lists.ts";

/** Whether a field only searches, filters, pages or marks rows, and so is not saved with the record. */
export function isAside(field: Field): boolean {
  const [control] = field.controls;
  if (closest(control, `search, [role=search], ${PAGER}`) || isRowMarker(control) || isOffering(control)) return true;
  // A look-up that a record must have filled in may well be marked up as a search box.
  if (!isSingleLine(control) || standInFor(control) || field.isDeclaredRequired || field.shownRequirement) return false;
  const isFilter = !attribute(control, "name") && saysSearch(attribute(control, "placeholder") ?? "");
  const isCaptioned =
    field.label !== "" && field.label !== attribute(control, "placeholder") && !saysSearch(field.label);
  return (isFilter || closest(control, SEARCH) !== null || field.purpose === "search") && !isCaptioned;
}

/** Whether a form looks records up, and saves none. */
export function isSearchForm({ container, buttons }: Form): boolean {
  if (closest(container, SEARCH)) return true;
  const submitters = buttons.filter(isSubmitter);
  if (!(container instanceof HTMLFormElement) || submitters.some(saysSave)) return false;
  const names = ["id", "name", "class"].map((name) => identifierWords(attribute(container, name) ?? "")).join(" ");
  const isNamedSo = formProperty(container, "method") === "get" && (saysSearch(names) || /\bquery\b/.test(names));
  const onlySearches = submitters.length > 0 && submitters.every((button) => saysSearch(buttonWords(button)));
  return isNamedSo || (onlySearches && !buttons.some(saysSave));
}
