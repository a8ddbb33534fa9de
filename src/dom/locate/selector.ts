import { elementProperty, parentOf, queryAll, rootOf } from "../access.ts";
import { kindSelectors, namedSelectors, typeSelector, wordingSelectors } from "./features.ts";

export function matchesOnly(element: Element, selector: string): boolean {
  const matches = queryAll(rootOf(element), selector);
  return matches.length === 1 && matches[0] === element;
}

/** Says whether a selector may be stored. One that holds a record's data may not. */
type Allows = (selector: string) => boolean;

/** The nearest ancestor that a name singles out, as the start of a selector. */
function namedScope(element: Element, allows: Allows): string {
  for (let ancestor = parentOf(element); ancestor; ancestor = parentOf(ancestor)) {
    const scope = ancestor;
    const selector = namedSelectors(scope).find((candidate) => allows(candidate) && matchesOnly(scope, candidate));
    if (selector) return `${selector} `;
  }
  return "";
}

function placeAmongSiblings(element: Element): string {
  const tag = typeSelector(element);
  let place = 0;
  for (let at: Element | null = element; at; at = elementProperty(at, "previousElementSibling")) {
    if (typeSelector(at) === tag) place++;
  }
  return `${tag}:nth-of-type(${place})`;
}

/**
 * A selector that matches only this element in its document or shadow root, and is likely to after a reload or the
 * vendor's next release: names before classes, classes before positions, and never a generated id.
 */
export function durableSelector(element: Element, allows: Allows): string {
  const isUnique = (selector: string): boolean => matchesOnly(element, selector);
  const named = [...namedSelectors(element), ...wordingSelectors(element)].filter(allows);
  const byName = named.find(isUnique);
  if (byName) return byName;

  const scope = namedScope(element, allows);
  const tag = typeSelector(element);
  const own = [...named, ...kindSelectors(element).filter(allows)];
  // A bare `button` would also take in every button that the page shows later.
  if (/^(html|body|main|form|dialog)$/.test(tag) || tag.includes("-")) own.push(tag);
  const byKind = own.map((selector) => scope + selector).find(isUnique);
  if (byKind) return byKind;

  const parent = parentOf(element);
  const start = parent ? `${durableSelector(parent, allows)} > ` : "";
  const step = placeAmongSiblings(element);
  return [...own, step].map((selector) => start + selector).find(isUnique) ?? `${step}:not(* > *)`;
}

/** Whether a selector counts elements, and so finds another one once the page has gained or lost any. */
export function restsOnPlace(selector: string): boolean {
  return selector.includes(":nth-of-type(");
}
