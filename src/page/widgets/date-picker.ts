import type { Widget } from "./widget.ts";

const LIBRARY = /flatpickr|date-?(?:time|range)?-?picker|pikaday|picker__input/i;

/** flatpickr and its kin make an input read-only, or hide it and show the date in another format in a second one. */
export const datePicker: Widget = {
  face(control): Element | undefined {
    if (!(control instanceof HTMLInputElement) || !LIBRARY.test(control.className)) return undefined;
    if (control.type !== "hidden") return control;
    const shown = control.nextElementSibling;
    return shown instanceof HTMLInputElement && !shown.name ? shown : undefined;
  },
  picks: true,
};
