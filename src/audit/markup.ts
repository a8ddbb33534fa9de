import type { PageNode } from "../model/snapshot.ts";

/** A new value for an attribute, or `null` to take it away. */
export type Changes = Record<string, string | null>;
type Edit = [PageNode, Changes];

// Any other attribute may mirror a value (`data-initial`, `aria-valuenow`), so only its name is shown.
const SHOWN =
  /^(?:id|class|name|type|for|form\w*|list|role|method|enctype|action|content|alt|title|placeholder|pattern|min|max|step|(?:min|max)-?length|size|rows|cols|accept|auto\w+|inputmode|tabindex|required|disabled|readonly|multiple|contenteditable|value|data-(?:input)?mask\S*|aria-(?!value|checked|selected|activedescendant)\w+)$/;
const STATE = /^(?:checked|selected|aria-(?:checked|selected))$/;
const MAX_ATTRIBUTES = 24;

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text;
}

/** An attribute's content, with nothing in it that could be a field's value. */
export function shownValue(node: PageNode, name: string, value: string): string {
  if (value && !SHOWN.test(name)) return "…";
  if (name.endsWith("action")) return value.replace(/\/\/[^/]*@/, "//").replace(/([?#;]).+/s, "$1…");
  return clip(/^(?:title|alt|placeholder|aria-label|aria-description)$/.test(name) ? node.redact(value) : value, 300);
}

function written(name: string, value: string): string {
  if (value === "" && !/^(?:for|pattern|alt)$/.test(name)) return name;
  return `${name}="${value.replace(/&(?=#?\w+;)/g, "&amp;").replaceAll('"', "&quot;")}"`;
}

function writtenAll(attributes: Iterable<[string, string | null]>): string[] {
  return [...attributes].flatMap(([name, value]) => (value === null ? [] : written(name, value)));
}

/** The element's start tag, with no value in it. It is for showing, as parts may be left out. */
export function startTag(node: PageNode): string {
  const shown = [...node.attributes]
    .filter(([name]) => !STATE.test(name))
    .slice(0, MAX_ATTRIBUTES)
    .map(([name, value]) => written(name, shownValue(node, name, value)));
  return `<${[node.tag, ...shown].join(" ")}>`;
}

/** Whether the changed tag can be given whole without giving away a value. */
function isQuotable([node, changes]: Edit): boolean {
  const isShown = ([name, value]: [string, string]): boolean =>
    Object.hasOwn(changes, name) || (!STATE.test(name) && shownValue(node, name, value) === value);
  return !node.hasValueAttribute && node.attributes.size <= MAX_ATTRIBUTES && [...node.attributes].every(isShown);
}

function wholeTag([node, changes]: Edit): string {
  return `<${[node.tag, ...writtenAll(new Map([...node.attributes, ...Object.entries(changes)]))].join(" ")}>`;
}

function changeAlone([node, changes]: Edit): string {
  return writtenAll(Object.entries(changes).filter(([name, value]) => node.attributes.get(name) !== value)).join(" ");
}

/** Markup that is safe to paste, a line for each element: the whole tags, or else just the attributes to set. */
export function correctedTogether(...edits: Edit[]): string | undefined {
  // A new value with a part left out would be pasted as it stands.
  if (edits.some(([, changes]) => Object.values(changes).some((value) => value?.includes("…")))) return undefined;
  const lines = edits.map(edits.every(isQuotable) ? wholeTag : changeAlone);
  return lines.filter(Boolean).join("\n") || undefined;
}

export function corrected(node: PageNode, changes: Changes): string | undefined {
  return correctedTogether([node, changes]);
}

/** The tag and the one attribute that says most about it. */
export function shortTag(node: PageNode): string {
  const key = ["for", "name", "id", "type", "role"].find((name) => node.attributes.get(name));
  return key ? `<${node.tag} ${written(key, clip(node.attributes.get(key) ?? "", 60))}>` : `<${node.tag}>`;
}

/** How a message refers to an element. */
export function describe(node: PageNode): string {
  // A button that opens a list shows the chosen value.
  if (node.attributes.get("aria-haspopup") === "listbox" && node.name.source === "content") return shortTag(node);
  const words = node.redact(node.tag === "label" ? node.text : node.name.text);
  return /[\w\u00c0-\u1fff\u3040-\ud7ff]/.test(words) ? `"${clip(words, 60)}"` : shortTag(node);
}
