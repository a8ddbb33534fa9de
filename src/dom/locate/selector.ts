import { kindSelectors, namedSelectors, tagOf } from "./features.ts";

function parentOf(element: Element): Element | null {
  return Reflect.get(Node.prototype, "parentElement", element);
}

function matchesOnly(element: Element, selector: string): boolean {
  const root = Node.prototype.getRootNode.call(element);
  const { querySelectorAll } = root instanceof ShadowRoot ? DocumentFragment.prototype : Document.prototype;
  const matches = querySelectorAll.call(root, selector);
  return matches.length === 1 && matches[0] === element;
}

/** The nearest ancestor that a name singles out, as the start of a selector. */
function namedScope(element: Element): string {
  for (let ancestor = parentOf(element); ancestor; ancestor = parentOf(ancestor)) {
    const scope = ancestor;
    const selector = namedSelectors(scope).find((candidate) => matchesOnly(scope, candidate));
    if (selector) return `${selector} `;
  }
  return "";
}

function placeAmongSiblings(element: Element): string {
  const tag = tagOf(element);
  let place = 1;
  for (let sibling = element; ; ) {
    sibling = Reflect.get(Element.prototype, "previousElementSibling", sibling) as Element;
    if (!sibling) return `${tag}:nth-of-type(${place})`;
    if (tagOf(sibling) === tag) place++;
  }
}

/**
 * A selector that matches only this element in its document or shadow root, and is likely to after a reload or the
 * vendor's next release: names before classes, classes before positions, and never a generated id.
 */
export function durableSelector(element: Element): string {
  const isUnique = (selector: string): boolean => matchesOnly(element, selector);
  const named = namedSelectors(element);
  const byName = named.find(isUnique);
  if (byName) return byName;

  const scope = namedScope(element);
  const tag = tagOf(element);
  const own = [...named, ...kindSelectors(element)];
  // A bare `button` would also take in every button that the page shows later.
  if (/^(html|body|main|form|dialog)$/.test(tag) || tag.includes("-")) own.push(tag);
  const byKind = own.map((selector) => scope + selector).find(isUnique);
  if (byKind) return byKind;

  const parent = parentOf(element);
  const start = parent ? `${durableSelector(parent)} > ` : "";
  const step = placeAmongSiblings(element);
  return [...own, step].map((selector) => start + selector).find(isUnique) ?? `${step}:not(* > *)`;
}
