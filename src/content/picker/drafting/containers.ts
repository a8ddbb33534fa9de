import { contains, queryAll, rootOf } from "../../../dom/access.ts";
import { kindSelectors, namedSelectors, typeSelector } from "../../../dom/locate/features.ts";
import { durableSelector, matchesOnly } from "../../../dom/locate/selector.ts";
import { accessibleName, labelText } from "../../../dom/name.ts";
import { lineage } from "../../../dom/shadow.ts";
import { listControls } from "../../../page/controls.ts";

const LONGEST_NAME = 60;
/** Names that a site gives to the frame of every page. */
const SHARED_NAME =
  /[#"](?:_*(?:app|root|next|nuxt|main|page|content|container|wrapper|modal|dialog|aspnet|the|my|edit|form|frm)[-_]?)+\d*(?:"\])?$/i;

/** The container, and then the boxes around it that add no field: any of them would do, and one may have a name. */
function equivalents(container: Element): Element[] {
  if (container instanceof HTMLFormElement) return [container];
  const count = listControls(container).length;
  const line = lineage(container).filter((box) => box === container || box !== document.documentElement);
  const end = line.findIndex((box) => listControls(box).length > count);
  return end < 0 ? line : line.slice(0, end);
}

/** `div:has(> div > button.save)`, which unlike a position survives whatever is added around the box. */
function byWayDown(container: Element, save: Element | undefined): string | undefined {
  if (!save || !contains(container, save)) return undefined;
  const line = lineage(save);
  const between = line.slice(1, line.indexOf(container)).reverse().map(typeSelector);
  return [...namedSelectors(save), ...kindSelectors(save)]
    .map((own) => `${typeSelector(container)}:has(> ${[...between, own].join(" > ")})`)
    .find((selector) => matchesOnly(container, selector));
}

/**
 * A lasting selector for the container, `distinct` if it would not also fit another form of the site.
 * `fieldSelectors` are those of its most telling fields.
 */
export function locateContainer(
  container: Element,
  fieldSelectors: string[],
  save?: Element,
): { selector: string; distinct: boolean } {
  const boxes = equivalents(container);
  for (const box of boxes) {
    // Pages of one site tend to post to one address.
    const own = namedSelectors(box).filter((selector) => !SHARED_NAME.test(selector) && !selector.includes("[action="));
    const selector = own.find((candidate) => matchesOnly(box, candidate));
    if (selector && (box === container || box instanceof HTMLDialogElement)) return { selector, distinct: true };
  }
  const inReach = fieldSelectors.filter((selector) => queryAll(container, selector).length > 0).slice(0, 2);
  const holding = inReach.map((selector) => `:has(${selector})`).join("");
  const selectors = boxes.filter((box) => rootOf(box) === rootOf(container)).map(durableSelector);
  const plain =
    container instanceof HTMLFormElement && holding && matchesOnly(container, typeSelector(container) + holding);
  const base = plain
    ? "form"
    : (selectors.find((selector) => !selector.includes(">")) ??
      byWayDown(container, save) ??
      durableSelector(container));
  return { selector: base + holding, distinct: inReach.length === 2 };
}

/** What a person would call the form: its own name, else the heading in or above it, else the page's title. */
export function containerName(container: Element): string {
  const start = queryAll(container, "input:not([type=hidden]), select, textarea")[0] ?? container;
  const before = (heading: Element): boolean =>
    Boolean(heading.compareDocumentPosition(start) & Node.DOCUMENT_POSITION_FOLLOWING);
  const [heading] = lineage(container)
    .slice(0, 4)
    .flatMap((box) => queryAll(box, "h1, h2, h3, h4").filter(before).reverse())
    .map((element) => labelText(element))
    .filter((text) => /\p{L}/u.test(text) && text.length <= LONGEST_NAME);
  return (accessibleName(container) || heading || document.title).slice(0, LONGEST_NAME).trim();
}
