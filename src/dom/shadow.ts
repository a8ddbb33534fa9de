import { nodeProperty, queryAll, type Root, rootOf, tagOf } from "./access.ts";

// Asking the extension API is slow, and only these can be hosts.
const HOST_TAG = /-|^(?:div|span|p|h[1-6]|article|aside|blockquote|body|footer|header|main|nav|section)$/;

/** An element's shadow root, open or closed. */
export function shadowRootOf(element: Element, tag: string = tagOf(element)): ShadowRoot | null {
  if (!HOST_TAG.test(tag) || !(element instanceof HTMLElement)) return null;
  if (element.shadowRoot) return element.shadowRoot;
  const api = globalThis.chrome;
  // Without an id the extension is gone, and its calls throw.
  if (api?.runtime?.id && api.dom) return api.dom.openOrClosedShadowRoot(element) ?? null;
  return (element as { openOrClosedShadowRoot?: ShadowRoot | null }).openOrClosedShadowRoot ?? null;
}

export function hostOf(node: Node): Element | null {
  const root = rootOf(node);
  return root instanceof ShadowRoot ? root.host : null;
}

/** The parent element, or at the top of a shadow root its host. */
export function composedParent(node: Node): Element | null {
  const parent = nodeProperty(node, "parentNode");
  if (parent instanceof Element) return parent;
  return parent instanceof ShadowRoot ? parent.host : null;
}

/** Every element below `scope`, with the content of each shadow root straight after its host. */
export function* deepElements(scope: Root | Element): Generator<Element> {
  const ownRoot = scope instanceof Element && shadowRootOf(scope);
  if (ownRoot) yield* deepElements(ownRoot);
  for (const element of queryAll(scope, "*")) {
    yield element;
    const root = shadowRootOf(element);
    if (root) yield* deepElements(root);
  }
}

/** The focused element, however deep in shadow roots it lies. */
export function deepActiveElement(root: Root = document): Element | null {
  const inner = root.activeElement && shadowRootOf(root.activeElement);
  return (inner && deepActiveElement(inner)) ?? root.activeElement;
}

/** The element itself, then its ancestors, through shadow hosts. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | null = element; at; at = composedParent(at)) line.push(at);
  return line;
}

export function isInside(element: Element, container: Element): boolean {
  return lineage(element).includes(container);
}
