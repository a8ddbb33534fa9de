import { attribute, parentOf } from "../../../dom/access.ts";
import { attributeSelector } from "../../../dom/locate/features.ts";
import { looksGenerated } from "../../../dom/locate/generated.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { lineage } from "../../../dom/shadow.ts";
import { identifierWords, plainWords, withoutMarks } from "../../../meaning/words.ts";
import type { DraftField } from "../../../model/draft.ts";
import { controlType, isCustomElement, listControls } from "../../../page/controls.ts";
import type { Field } from "../../../page/field.ts";
import type { Form } from "../../../page/form.ts";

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
function selectorsFor(control: Element, form: Form): string[] {
  if (controlType(control) !== "radio") return bearersOf(control).slice(0, 2).map(durableSelector);
  const named = form.byKey(attribute(control, "name") ?? "")[0]?.controls;
  const siblings = listControls(parentOf(control) ?? control).filter((box) => controlType(box) === "radio");
  const group = lineage(control).find((around) => attribute(around, "role") === "radiogroup");
  if (group) return [durableSelector(group)];
  const radios = named ?? siblings;
  return radios.length > 1 ? [radios.map(durableSelector).join(", ")] : [];
}

/** The most lasting way to find a control, tried out as the guard will look for it. */
export function locate(
  { controls: [control], label }: Field,
  form: Form,
  mayUseSelector: boolean,
): Located | undefined {
  const holdsIt = (found: Field[]): boolean => found.some(({ controls }) => controls.includes(control));
  const isOnlyIt = (found: Field[]): boolean => found.length === 1 && holdsIt(found);

  const byKey = (kind: "name" | "id", trusted: (key: string) => boolean = () => true): Located | undefined => {
    for (const bearer of bearersOf(control).reverse()) {
      const written = attribute(bearer, kind) ?? "";
      const key = written.replace(ROW_INDEX, "*");
      if (!written || written.includes("*") || looksGenerated(key) || !trusted(key)) continue;
      const found = form.byKey(written);
      const selector = key === written ? attributeSelector(kind, key) : undefined;
      if (bearer === control && kind === "name" ? holdsIt(found) : isOnlyIt(found))
        return { key, label, found, selector };
    }
    return undefined;
  };
  const key = plainWords(label).split(" ").slice(0, 5).join("_").slice(0, 40) || "field";
  const byLabel = (): Located | undefined => {
    const found = label.length <= 120 && !label.includes("…") ? form.byLabel(label) : [];
    return isOnlyIt(found) ? { key, label, found, locator: { label: withoutMarks(label) } } : undefined;
  };
  const bySelector = (): Located | undefined => {
    for (const selector of selectorsFor(control, form)) {
      const found = form.bySelector(selector);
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
