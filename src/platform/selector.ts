/** Whether this browser can parse a CSS selector. For pages; the background has no document to ask. */
export function isSelector(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector);
    return true;
  } catch {
    return false;
  }
}
