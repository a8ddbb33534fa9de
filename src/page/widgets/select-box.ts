import { attribute, attributesOf, queryAll } from "../../dom/access.ts";
import { hasSize } from "../../dom/rendered.ts";
import type { Widget } from "./widget.ts";

const LIBRARY = /select2|chosen-container|selectize|ts-wrapper|nice-select|multiselect|choices__|selectmenu/;

/** Select2, Tom Select, Chosen and their kin hide a `<select>`, draw a box after it, and keep it up to date. */
export const selectBox: Widget = {
  face(control): Element | undefined {
    const next = control instanceof HTMLSelectElement ? control.nextElementSibling : null;
    if (!next || !LIBRARY.test(attribute(next, "class") ?? "")) return undefined;
    return attribute(control, "aria-hidden") === "true" || !hasSize(control) ? next : undefined;
  },
  // One that searches a server has an option only for what is or was chosen.
  hasAllChoices: (control) =>
    ![...attributesOf(control).keys()].some((name) => /ajax|remote|autocomplete-|url/.test(name)) &&
    queryAll(control, "option:not(:checked, [value=''])").length > 1,
};
