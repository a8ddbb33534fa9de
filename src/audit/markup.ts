import type { PageNode } from "../model/snapshot.ts";

/** A new value for an attribute, or `null` to take it away. */
export type Changes = Record<string, string | null>;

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

/** The element's start tag, with no value in it, and with any changes made. */
export function startTag(node: PageNode, changes: Changes = {}): string {
  const shown = new Map<string, string | null>();
  for (const [name, value] of node.attributes)
    if (!STATE.test(name) && shown.size < MAX_ATTRIBUTES) shown.set(name, shownValue(node, name, value));
  for (const [name, value] of Object.entries(changes)) shown.set(name, value);
  const attributes = [...shown].flatMap(([name, value]) => (value === null ? [] : ` ${written(name, value)}`));
  return `<${node.tag}${attributes.join("")}>`;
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
