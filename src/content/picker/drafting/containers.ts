import { contains, matches, queryAll, rootOf } from "../../../dom/access.ts";
import { controlType, formOf, lineage, listControls } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { kindSelectors, namedSelectors, typeSelector } from "../../../dom/locate/features.ts";
import { durableSelector, matchesOnly } from "../../../dom/locate/selector.ts";
import { accessibleName, labelText } from "../../../dom/name.ts";
import { buttonsIn, saveScore } from "./buttons.ts";

const LONGEST_NAME = 60;
const BOUNDARY = "dialog, [role=dialog], [role=form], [role=search], search, header, nav, body";
/** Names that a site gives to the frame of every page. */
const SHARED_NAME =
  /[#"](?:_*(?:app|root|next|nuxt|main|page|content|container|wrapper|modal|dialog|aspnet|the|my|edit|form|frm)[-_]?)+\d*(?:"\])?$/i;

/** Where fields outside any form belong: the smallest box that holds them and a Save button. */
export function containerFinder(): (element: Element) => Element {
  const aroundSave = new Set(
    buttonsIn(document)
      .filter((button) => !formOf(button) && saveScore(button) === 2)
      .flatMap((button) => lineage(button).slice(1)),
  );
  return (element) =>
    formOf(element) ??
    lineage(element).find((around) => aroundSave.has(around) || matches(around, BOUNDARY)) ??
    document.documentElement;
}

/** The page's controls by the form, or the box in place of one, that they belong to. */
export function controlsByContainer(): Map<Element, Element[]> {
  // A form's later steps are part of it; without a form, nothing says where a hidden control belongs.
  const controls = listControls(document).filter(
    (control) => controlType(control) !== "hidden" && (formOf(control) || isReachable(control)),
  );
  return Map.groupBy(controls, containerFinder());
}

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
