import { attribute, matches, neighboursOf } from "../../dom/access.ts";
import type { Widget } from "./widget.ts";

const ROLES = "[role=combobox], [role=checkbox], [role=switch], [role=radio], [role=listbox], [role=slider]";

/** MUI's Select, Radix and their kin draw an ARIA widget, and keep its value in an `aria-hidden` control beside it. */
export const hiddenTwin: Widget = {
  face: (control) =>
    attribute(control, "aria-hidden") === "true"
      ? neighboursOf(control).find((neighbour) => matches(neighbour, ROLES))
      : undefined,
};
