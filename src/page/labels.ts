import type { Root } from "../dom/access.ts";
import { nodeProperty, queryAll, rootOf } from "../dom/access.ts";
import { labelText, nameOf, referencedText, tidy } from "../dom/name.ts";
import { isRendered } from "../dom/rendered.ts";
import { hostOf, lineage } from "../dom/shadow.ts";
import type { Requirement } from "../meaning/requirement.ts";
import { isConditional, requirementIn } from "../meaning/requirement.ts";
import { memo } from "../model/memo.ts";
import { isControl, kindOf, listControls } from "./controls.ts";

const LONGEST_CAPTION = 40;
const LONGEST_MARKER = 20;

/** Names many controls in linear time. */
export class Labels {
  readonly #byControl = memo((root: Root) =>
    Map.groupBy(queryAll(root, "label") as HTMLLabelElement[], (label) => label.control as Element | null),
  );

  of(control: Element): HTMLLabelElement[] {
    return this.#byControl(rootOf(control)).get(control) ?? [];
  }

  /** The accessible name, also of a control on a tab that is not showing, or of the web component around it. */
  nameOf(element: Element): string {
    const texts = this.of(element).map((label) => labelText(label, element) || referencedText(label));
    const { text } = nameOf(element, texts);
    const host = hostOf(element);
    return text || (host ? this.nameOf(host) : "");
  }
}

/** What a field's name, or a marker in its labels, says. A marker in an element of its own may be hidden from the name. */
export function requirementShown(name: string, labels: readonly Element[]): Requirement | undefined {
  const said = requirementIn(name);
  if (!said && !labels.some((label) => label.firstElementChild)) return undefined;
  // Two asterisks point at a footnote.
  if (isConditional(name) || /[*＊].*[*＊]/.test(name)) return said === "optional" ? said : undefined;
  if (said) return said;
  const parts = labels.flatMap((label) => (label.firstElementChild ? queryAll(label, "*").slice(0, 10) : []));
  const markers = parts.filter((part) => !isControl(part) && isRendered(part)).map(referencedText);
  return markers.flatMap((text) => (text.length < LONGEST_MARKER && requirementIn(`(${text})`)) || [])[0];
}

function isGap(node: Node): boolean {
  return node instanceof Element ? node instanceof HTMLBRElement : !(node instanceof Text && node.data.trim());
}

/** Older pages put a field's caption in the text, cell or box before it, with nothing to tie the two. */
export function captionOf(control: Element): string {
  for (const box of lineage(control).slice(0, 3)) {
    let before: Node | null = nodeProperty(box, "previousSibling");
    while (before && isGap(before)) before = before.previousSibling;
    if (!before) continue;
    const isCaption = before instanceof Element && !kindOf(before) && listControls(before).length === 0;
    const text = before instanceof Text ? tidy(before.data) : isCaption ? referencedText(before as Element) : "";
    return text.length <= LONGEST_CAPTION && /\p{L}/u.test(text) ? text : "";
  }
  return "";
}
