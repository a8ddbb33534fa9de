import { matches } from "../../dom/access.ts";
import type { Widget } from "./widget.ts";

/** Shoelace's select, Ant Design's and their kin show the choice in a read-only input, which opens the list. */
export const comboInput: Widget = {
  face: (control) =>
    control instanceof HTMLInputElement &&
    control.readOnly &&
    matches(control, ":is([role=combobox], [aria-haspopup]):not([aria-readonly=true])")
      ? control
      : undefined,
  picks: true,
};
