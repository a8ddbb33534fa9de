import { matches, nodeProperty, queryAll, tagOf } from "../../dom/access.ts";
import { FRAME_TAG } from "../../dom/frames.ts";
import { holdsValue } from "../../dom/naming/own-text.ts";
import { hasSize } from "../../dom/rendered.ts";
import { composedParent, shadowRootOf } from "../../dom/shadow.ts";
import { isControl } from "../../page/controls.ts";
import { standInFor } from "../../page/face.ts";

/** A search box of a few pixels, beside which a widget writes what was chosen. */
function chooserAround(control: Element): Element | undefined {
  if (!(control instanceof HTMLInputElement) || !matches(control, "[role=combobox]") || control.value) return undefined;
  const parent = composedParent(control);
  const around = parent && composedParent(parent);
  const isBare = getComputedStyle(control).borderBottomWidth === "0px";
  return isBare && around && queryAll(around, "input, label").length === 1 ? around : undefined;
}

/** The elements that show a value, and the frames in which nothing can be covered. */
export function valueHolders(elements: Element[], coveredFrames: (Element | null)[]): Element[] {
  return elements.flatMap((element) => {
    const tag = tagOf(element);
    if (FRAME_TAG.test(tag) || tag === "embed") return coveredFrames.includes(element) ? [] : [element];
    if (!isControl(element) && !holdsValue(element)) return [];
    const face = standInFor(element) ?? chooserAround(element);
    // An element without a box cannot be masked, so its children are.
    const parts = hasSize(element) ? [] : queryAll(element, "*");
    return [element, ...parts, ...(face ? [face] : [])];
  });
}

/** Where the page's text repeats a value. */
export function echoBoxes(elements: Element[], pattern: RegExp): DOMRect[] {
  const range = new Range();
  return elements.flatMap((element) => {
    if (matches(element, "script, style")) return [];
    if (element instanceof HTMLInputElement)
      return matches(element, "[type=submit], [type=button]") && element.value.match(pattern)
        ? [...element.getClientRects()]
        : [];
    const nodes = [...nodeProperty(element, "childNodes"), ...(shadowRootOf(element)?.childNodes ?? [])];
    return nodes.flatMap((node) =>
      [...(node instanceof Text ? node.data.matchAll(pattern) : [])].flatMap(({ index, 0: found }) => {
        range.setStart(node, index);
        range.setEnd(node, index + found.length);
        return [...range.getClientRects()];
      }),
    );
  });
}
