import { attribute, parentOf } from "../../dom/access.ts";
import { attributeSelector } from "../../dom/locate/features.ts";
import { isLasting, isLibraryMade, looksGenerated } from "../../dom/locate/generated.ts";
import { durableSelector, restsOnPlace } from "../../dom/locate/selector.ts";
import { lineage } from "../../dom/shadow.ts";
import { identifierWords, plainWords } from "../../meaning/words.ts";
import type { FieldLocator } from "../../model/profile.ts";
import { controlType, listControls } from "../controls.ts";
import type { Field } from "../field.ts";
import type { Form } from "../form.ts";
import type { Entry } from "./entries.ts";
import { freeOfData } from "./record-data.ts";
import { bearersOf, writtenName } from "./row-keys.ts";

const LONGEST_LABEL = 120;

export interface FoundBy {
  key: string;
  locator?: FieldLocator;
  /** For its name or id, where that is how it is found. */
  css?: string;
}

/** How far to go for a field that has neither a name nor a label. Each selector takes a search of the form at every save. */
export type LastResort = "none" | "selector" | "any name" | "position";

/** An id is trusted over the label only when it shares a word with it, and so was written by a person. */
function echoes(id: string, label: string): boolean {
  const said = plainWords(label).replaceAll(" ", "");
  return identifierWords(id)
    .split(" ")
    .some((word) => word.length > 2 && said.includes(word));
}

/** A radio button's selector must take in its whole group, or a rule would demand that very button. */
function selectorsFor(control: Element, form: Form): string[] {
  const selectorOf = (element: Element): string => durableSelector(element, freeOfData(form.page));
  if (controlType(control) !== "radio") return bearersOf(control).reverse().slice(0, 2).map(selectorOf);
  const named = form.byKey(attribute(control, "name") ?? "")[0]?.controls;
  const siblings = listControls(parentOf(control) ?? control).filter((box) => controlType(box) === "radio");
  const group = lineage(control).find((around) => attribute(around, "role") === "radiogroup");
  if (group) return [selectorOf(group)];
  const radios = named ?? siblings;
  return radios.length > 1 ? [radios.map(selectorOf).join(", ")] : [];
}

function rowSelector(key: string): string {
  const pieces = key.split("*");
  const ends = { "name^": pieces[0], name$: pieces.at(-1) };
  return Object.entries(ends).reduce((all, [test, text]) => all + (text ? attributeSelector(test, text) : ""), "");
}

/** The most lasting way to find an entry, tried out in `form` as the guard will look for it. */
export function locateEntry(entry: Entry, form: Form, lastResort: LastResort): FoundBy | undefined {
  const { fields, rowKey, wording, repeats } = entry;
  const [control] = fields[0].controls;
  const own = new Set(fields.flatMap(({ controls }) => controls));
  const isOwn = ({ controls }: Field): boolean => controls.some((each) => own.has(each));
  // A page may keep a hidden twin of a field, such as a number box behind the text that it shows.
  const findsIt = (found: Field[]): boolean =>
    found.some(isOwn) && found.every((each) => isOwn(each) || each.standing === "hidden");

  const byKey = (kind: "name" | "id", trusted: (key: string) => boolean): FoundBy | undefined => {
    const keys = bearersOf(control).flatMap((bearer) => attribute(bearer, kind) || []);
    const key = keys.find((each) => !each.includes("*") && trusted(each) && findsIt(form.byKey(each)));
    return key === undefined ? undefined : { key, css: attributeSelector(kind, key) };
  };
  const byRowKey = (): FoundBy | undefined => {
    const isNamed = writtenName(fields[0], "name") !== "";
    if (!rowKey || looksGenerated(rowKey.replaceAll("*", "")) || !(isNamed || echoes(rowKey, wording)))
      return undefined;
    return { key: rowKey, css: isNamed ? rowSelector(rowKey) : undefined };
  };
  const words = plainWords(wording).split(" ").slice(0, 5).join("_").slice(0, 40) || "field";
  const byLabel = (): FoundBy | undefined => {
    const isPlain = wording !== "" && wording.length <= LONGEST_LABEL && !wording.includes("…");
    if (!isPlain || !findsIt(form.byLabel(wording, repeats))) return undefined;
    return { key: repeats ? `${words}_*` : words, locator: { label: wording } };
  };
  const bySelector = (): FoundBy | undefined => {
    const usable = lastResort === "none" ? [] : selectorsFor(control, form);
    const selector = usable.find(
      (each) => (lastResort === "position" || !restsOnPlace(each)) && findsIt(form.bySelector(each)),
    );
    return selector === undefined ? undefined : { key: words, locator: { selector } };
  };
  if (rowKey) return byRowKey() ?? byLabel();
  return (
    byKey("name", (name) => !looksGenerated(name)) ??
    byKey("id", (id) => isLasting(id) && echoes(id, wording)) ??
    byLabel() ??
    byKey("id", (id) => isLasting(id) && freeOfData(form.page)(`#${id}`)) ??
    bySelector() ??
    (lastResort === "any name" ? byKey("name", (name) => !isLibraryMade(name)) : undefined)
  );
}
