import { attribute, queryAll } from "../../dom/access.ts";
import { lineage } from "../../dom/shadow.ts";
import { ERROR_NAME } from "./messages.ts";

const WRAPPER_DEPTH = 4;
const FIELDS = "input:not([type=hidden]), select, textarea";

/** The control and the elements around it that hold no other field. `size` is how many controls its own field has. */
export function wrappersOf(control: Element, size = 1): Element[] {
  const line = lineage(control).slice(0, WRAPPER_DEPTH);
  const end = line.findIndex(
    (part) => part instanceof HTMLFormElement || part === document.body || queryAll(part, FIELDS).length > size,
  );
  return end < 0 ? line : line.slice(0, end);
}

/** Each way in which these elements are marked as wrong: `aria-invalid`, or a class name after a dot. */
export function errorMarksOn(wrappers: Element[]): string[] {
  const classes = wrappers.flatMap((part) => [...part.classList]).filter((name) => ERROR_NAME.test(name));
  const isAriaInvalid = wrappers.some((part) => !/^(?:false|)$/.test(attribute(part, "aria-invalid") ?? ""));
  return [...(isAriaInvalid ? ["aria-invalid"] : []), ...classes.map((name) => `.${name}`)];
}
