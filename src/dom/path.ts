import type { Path } from "../model/path.ts";
import { attribute, elementProperty, nodeProperty, parentOf, queryAll, type Root, rootOf, tagOf } from "./access.ts";
import { shadowRootOf } from "./shadow.ts";

const KEYS = ["id", "name", "for"] as const;
const PLAIN_WORD = /^[a-z_][\w-]*$/i;
const QUOTABLE = /^[ -~\u00a0-\ud7ff]{1,120}$/;

const LONG_SELECTOR = 400;
const MANY_CHILDREN = 100;

function escaped(word: string): string {
  return PLAIN_WORD.test(word) ? word : CSS.escape(word);
}

function keySelector(tag: string, key: string, value: string): string {
  if (!PLAIN_WORD.test(value)) return `${escaped(tag)}[${key}="${value.replace(/["\\]/g, "\\$&")}"]`;
  return key === "id" ? `${escaped(tag)}#${value}` : `${escaped(tag)}[${key}=${value}]`;
}

/** Makes paths for many elements in linear time. It holds what it saw, so drop it once the page may have changed. */
export class PathFinder {
  readonly #counts = new Map<Root, Map<string, Map<string, number>>>();
  readonly #steps = new Map<Element, string>();
  readonly #selectors = new Map<Element, string>();
  #searchesLeft = 20;

  /** The path from the element's own document. */
  pathOf(element: Element): Path {
    const root = rootOf(element);
    const selector = this.#selector(element, root);
    return root instanceof ShadowRoot ? [...this.pathOf(root.host), selector] : [selector];
  }

  #selector(element: Element, root: Root): string {
    const unanchored: Element[] = [];
    let selector: string | undefined;
    for (let at: Element | null = element; at && !selector; at = parentOf(at)) {
      selector = this.#selectors.get(at) ?? this.#anchor(at, root);
      if (!selector) unanchored.push(at);
    }
    selector ??= ":host";
    for (const at of unanchored.reverse()) {
      selector = `${selector} > ${this.#step(at)}`;
      if (selector.length > LONG_SELECTOR) selector = this.#bySize(at, root) ?? selector;
      this.#selectors.set(at, selector);
    }
    return selector;
  }

  /** A selector that needs no ancestors. */
  #anchor(element: Element, root: Root): string | undefined {
    const tag = tagOf(element);
    for (const key of KEYS) {
      const value = attribute(element, key);
      if (!value || !(PLAIN_WORD.test(value) || QUOTABLE.test(value))) continue;
      // In quirks mode ids match whatever their case.
      if (this.#countsOf(root, key).get(value.toLowerCase()) === 1) return keySelector(tag, key, value);
    }
    if (tag === "body" && queryAll(root, "body").length === 1) return tag;
    return nodeProperty(element, "parentNode") instanceof Document ? ":root" : undefined;
  }

  /** Thousands of rows deep in a page would each repeat the whole way down. Their container's size may single it out. */
  #bySize(element: Element, root: Root): string | undefined {
    const count = elementProperty(element, "childElementCount");
    if (count < MANY_CHILDREN || this.#searchesLeft-- <= 0) return undefined;
    const selector = `${escaped(tagOf(element))}:has(> :nth-child(${count}):last-child)`;
    return queryAll(root, selector).length === 1 ? selector : undefined;
  }

  #countsOf(root: Root, key: string): Map<string, number> {
    const byKey = this.#counts.get(root) ?? new Map<string, Map<string, number>>();
    let counts = byKey.get(key);
    if (counts) return counts;
    counts = new Map();
    for (const element of queryAll(root, `[${key}]`)) {
      const value = attribute(element, key)?.toLowerCase() ?? "";
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    this.#counts.set(root, byKey.set(key, counts));
    return counts;
  }

  /** Numbers all the siblings at once, as counting for each would be quadratic. */
  #step(element: Element): string {
    if (!this.#steps.has(element)) {
      const parent = nodeProperty(element, "parentNode");
      const siblings = parent instanceof Element ? elementProperty(parent, "children") : parent?.children;
      for (const [tag, alike] of Map.groupBy(siblings ?? [element], tagOf)) {
        const type = escaped(tag);
        for (const [index, sibling] of alike.entries())
          this.#steps.set(sibling, alike.length > 1 ? `${type}:nth-of-type(${index + 1})` : type);
      }
    }
    return this.#steps.get(element) ?? "*";
  }
}

/** The path of one element from its own document. For many, keep a `PathFinder`. */
export function pathOf(element: Element): Path {
  return new PathFinder().pathOf(element);
}

/** Follows a path through shadow hosts. It does not enter frames, which have their own copy of the script. */
export function resolvePath(path: Path): Element | null {
  let element: Element | null = null;
  for (const selector of path) {
    const root: Root | null = element ? shadowRootOf(element) : document;
    try {
      element = root?.querySelector(selector) ?? null;
    } catch {
      return null;
    }
    if (!element) return null;
  }
  return element;
}
