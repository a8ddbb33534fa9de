import { identifierWords, plainWords } from "../../../audit/purpose/classify.ts";
import { attribute, parentOf, queryAll } from "../../../dom/access.ts";
import { controlType, isBox, isCustomElement, lineage, listControls } from "../../../dom/fields/controls.ts";
import { faceOf, focusTargetOf } from "../../../dom/fields/face.ts";
import type { FieldFinder } from "../../../dom/fields/finder.ts";
import { isGroup } from "../../../dom/fields/labels.ts";
import type { Field } from "../../../dom/fields/value.ts";
import { attributeSelector } from "../../../dom/locate/features.ts";
import { looksGenerated } from "../../../dom/locate/generated.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { shadowRootOf } from "../../../dom/shadow.ts";
import type { DraftField } from "../../../model/draft.ts";

export interface Located extends Pick<DraftField, "key" | "locator"> {
  /** Its label with any marks, such as an asterisk. */
  label: string;
  /** What the guard will find by this key or locator. Several where fields share a name. */
  found: Field[];
  /** For its name or id, where that is how it is found. */
  selector?: string;
}

/** A row's index in the middle of a name. One at the end, as in `street[1]`, is more often a different field. */
const ROW_INDEX = /(?<=[[.])\d+(?=\]?[.[]\D)/g;

/** The control, and the web components that may carry its name for it. */
function bearersOf(control: Element): Element[] {
  return lineage(control).filter((element) => element === control || isCustomElement(element));
}

/** A web component keeps the group for its slotted boxes in its shadow root. */
function groupOf(box: Element): Element | undefined {
  for (const around of lineage(box).slice(1)) {
    const root = isCustomElement(around) && attribute(around, "name") ? shadowRootOf(around) : null;
    const group = [around, ...(root ? queryAll(root, "fieldset, [role]") : [])].find(isGroup);
    if (group) return group;
  }
  return undefined;
}

function labelOf(control: Element, finder: FieldFinder): string {
  const isOneOfSeveral =
    isBox(control) && (finder.byKey(attribute(control, "name") ?? "")[0]?.controls.length ?? 0) > 1;
  const inGroup = isOneOfSeveral || controlType(control) === "radio";
  const group = inGroup ? groupOf(control) : undefined;
  if (inGroup) return group ? finder.labels.nameOf(group) : "";
  return finder.labels.nameOf(control) || finder.labels.nameOf(focusTargetOf(control));
}

function withoutMarks(label: string): string {
  return label.replace(/^[\s*＊]+|[\s*:＊：]+$/g, "");
}

/** An id is trusted over the label only when it shares a word with it, and so was written by a person. */
function echoes(id: string, label: string): boolean {
  const said = plainWords(label).replaceAll(" ", "");
  return (
    !/\d/.test(id) &&
    identifierWords(id)
      .split(" ")
      .some((word) => word.length > 2 && said.includes(word))
  );
}

/** A radio button's selector must take in its whole group, or a rule would demand that very button. */
function selectorsFor(control: Element, finder: FieldFinder): string[] {
  if (controlType(control) !== "radio") return bearersOf(control).slice(0, 2).map(durableSelector);
  const named = finder.byKey(attribute(control, "name") ?? "")[0]?.controls;
  const siblings = listControls(parentOf(control) ?? control).filter((box) => controlType(box) === "radio");
  const group = lineage(control).find((around) => attribute(around, "role") === "radiogroup");
  if (group) return [durableSelector(group)];
  const radios = named ?? siblings;
  return radios.length > 1 ? [radios.map(durableSelector).join(", ")] : [];
}

/** The most lasting way to find a control, tried out on the finder that the guard uses. */
export function locate(control: Element, finder: FieldFinder, mayUseSelector: boolean): Located | undefined {
  const label = labelOf(control, finder);
  const holdsIt = (found: Field[]): boolean => found.some(({ controls }) => controls.includes(control));
  const isOnlyIt = (found: Field[]): boolean => found.length === 1 && holdsIt(found);

  const byKey = (kind: "name" | "id", trusted: (key: string) => boolean = () => true): Located | undefined => {
    for (const bearer of bearersOf(control).reverse()) {
      const written = attribute(bearer, kind) ?? "";
      const key = written.replace(ROW_INDEX, "*");
      if (!written || written.includes("*") || looksGenerated(key) || !trusted(key)) continue;
      const found = finder.byKey(written);
      const selector = key === written ? attributeSelector(kind, key) : undefined;
      if (bearer === control && kind === "name" ? holdsIt(found) : isOnlyIt(found))
        return { key, label, found, selector };
    }
    return undefined;
  };
  const key = plainWords(label).split(" ").slice(0, 5).join("_").slice(0, 40) || "field";
  const byLabel = (): Located | undefined => {
    const found = label.length <= 120 && !label.includes("…") ? finder.byLabel(label) : [];
    return isOnlyIt(found) ? { key, label, found, locator: { label: withoutMarks(label) } } : undefined;
  };
  const bySelector = (): Located | undefined => {
    for (const selector of selectorsFor(control, finder)) {
      const found = finder.bySelector(selector);
      if (isOnlyIt(found)) return { key, label, found, locator: { selector } };
    }
    return undefined;
  };
  return (
    byKey("name") ??
    byKey("id", (id) => echoes(id, label)) ??
    byLabel() ??
    byKey("id") ??
    (mayUseSelector ? bySelector() : undefined)
  );
}

/** The parts that a library draws for a control which it hides. They are not fields of their own. */
export function standInOf(control: Element): Element | undefined {
  const line = lineage(control);
  return [faceOf(control), focusTargetOf(control)].find(
    (part) => !line.includes(part) && !(part instanceof HTMLLabelElement),
  );
}
