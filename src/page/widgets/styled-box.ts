import { attribute } from "../../dom/access.ts";
import { hasSize } from "../../dom/rendered.ts";
import type { Widget } from "./widget.ts";

/** Bootstrap's toggle buttons and many a design hide a checkbox, a radio button or a file input, and style its label. */
export const styledBox: Widget = {
  face(control): Element | undefined {
    if (!(control instanceof HTMLInputElement) || !/^(?:checkbox|radio|file)$/.test(control.type)) return undefined;
    return attribute(control, "aria-hidden") === "true" || !hasSize(control) ? control.labels?.[0] : undefined;
  },
};
