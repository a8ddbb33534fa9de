import { attribute } from "../../../dom/access.ts";

/** On each element that Formproof puts into a page. */
export const MARK = "data-formproof";

export function isOurs(element: Element): boolean {
  return attribute(element, MARK) !== null;
}
