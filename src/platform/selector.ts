import { splitWords } from "../model/selector.ts";

/** Whether this browser can parse a profile's selector. For pages; the background has no document to ask. */
export function isSelector(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(splitWords(selector).css);
    return true;
  } catch {
    return false;
  }
}
