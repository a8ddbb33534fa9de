import type { Root } from "../dom/access.ts";
import { attribute, elementProperty, matches, parentOf, queryAll, referencesOf, rootOf } from "../dom/access.ts";
import { isRendered } from "../dom/rendered.ts";
import { explicitRole } from "../dom/role.ts";
import { composedParent, isInside, lineage } from "../dom/shadow.ts";
import { press } from "../dom/typing/events.ts";
import { memo } from "../model/memo.ts";
import { isControl, isSubmitter, listControls } from "./controls.ts";
import { DIALOG } from "./dialogs.ts";

/** A part of a form that is out of sight until a person opens it: a tab, an accordion's section or a `<details>`. */
export interface Fold {
  panel: Element;
  /** What a person clicks to open it. */
  opener: Element;
}

const TOGGLES = "[role=tab], [aria-expanded=false], :is([data-toggle], [data-bs-toggle]):is(a, button)";
/** A box or a list that shows further fields is a condition, and a menu or a dialog is no part of the form. */
const NO_OPENER = `input, select, [role=checkbox], [role=radio], [role=switch], [role=combobox], [aria-haspopup]:not([aria-haspopup=false]),
  [data-toggle=modal], [data-bs-toggle=modal], :disabled, [aria-disabled=true], .disabled, .disabled > *`;
const TAB_PANEL = /\btab[-_]?(?:pane|panel|content|body)\b/i;
const TAB_STRIP = "[role=tablist], .tabs, .tab, .nav-tabs, .tabnav";
const CLOSED = /(?:^|[\s_-])(?:collapsed|closed)(?:\s|$)/;
const HEADING = "legend, h2, h3, h4, header, [class*=header], [class*=heading], [class*=title]";
const HIDDEN_OUTRIGHT = "[hidden], [style*='display: none'], [style*='display:none'], .hidden, .hide, .d-none";

function targetsOf(toggle: Element): string[] {
  const links = ["href", "data-target", "data-bs-target"].flatMap(
    (name) => /#([^#]+)$/.exec(attribute(toggle, name) ?? "")?.[1] ?? [],
  );
  return [...(attribute(toggle, "aria-controls")?.split(/\s+/) ?? []), ...links];
}

function isTabPanel(element: Element): boolean {
  return explicitRole(element) === "tabpanel" || TAB_PANEL.test(attribute(element, "class") ?? "");
}

/** Where nothing ties tabs to their panels, the nth tab of the strip before them opens the nth. */
function tabByPlace(panel: Element): Element | undefined {
  const parent = parentOf(panel);
  const panels = parent && isTabPanel(panel) ? queryAll(parent, ":scope > *").filter(isTabPanel) : [];
  const [first] = panels;
  if (!first || panels.length < 2) return undefined;
  const before = lineage(first)
    .slice(0, 3)
    .flatMap((at) => elementProperty(at, "previousElementSibling") ?? []);
  const strips = before.flatMap((box) => (matches(box, TAB_STRIP) ? box : queryAll(box, TAB_STRIP)));
  const tabs = strips.flatMap((strip) => ["[role=tab]", "a", "button"].map((kind) => queryAll(strip, kind)));
  return tabs.find(({ length }) => length === panels.length)?.[panels.indexOf(panel)];
}

/** An accordion without ids has its button in the heading just before the panel. */
function toggleBefore(panel: Element): Element | undefined {
  const heading = elementProperty(panel, "previousElementSibling");
  if (!heading || isControl(panel) || listControls(heading).length > 0) return undefined;
  const toggle = [heading, ...queryAll(heading, "*")].find((part) => matches(part, "[aria-expanded=false]"));
  // A button that names a panel, or has one beside it, opens that one.
  const isAlone = matches(heading, HEADING) || heading.textContent.trim() === toggle?.textContent.trim();
  return toggle && isAlone && referencesOf(toggle, "aria-controls").length === 0 ? toggle : undefined;
}

/** An older page marks a whole section as collapsed, and leaves its heading to be clicked. */
function toggleOfSection(section: Element): Element | undefined {
  if (!CLOSED.test(attribute(section, "class") ?? "") || listControls(section).some(isRendered)) return undefined;
  const heading = queryAll(section, ":scope > *").find((child) => matches(child, HEADING));
  return (
    heading &&
    (queryAll(heading, "[aria-expanded=false]")[0] ?? queryAll(heading, "a[href^='#'], button")[0] ?? heading)
  );
}

function hidesItself(element: Element): boolean {
  const { display, visibility, contentVisibility } = getComputedStyle(element);
  const parent = composedParent(element);
  const turnsInvisible = visibility !== "visible" && (!parent || getComputedStyle(parent).visibility === "visible");
  return display === "none" || contentVisibility === "hidden" || turnsInvisible;
}

/** Tells what a person can bring into view from what the page has put away. */
export class Folds {
  readonly #togglesIn = memo((root: Root) => {
    const toggles = queryAll(root, TOGGLES).filter((toggle) => !matches(toggle, NO_OPENER));
    return new Map(toggles.flatMap((toggle) => targetsOf(toggle).map((id) => [id, toggle] as const)));
  });

  readonly #toggleOfSection = memo(toggleOfSection);

  readonly #openerOf = memo((panel: Element): Element | undefined => {
    if (matches(panel, `${DIALOG}, dialog, [role=menu]`)) return undefined;
    const labelling = explicitRole(panel) === "tabpanel" ? referencesOf(panel, "aria-labelledby") : [];
    const opener =
      this.#togglesIn(rootOf(panel)).get(attribute(panel, "id") ?? "") ??
      labelling[0] ??
      tabByPlace(panel) ??
      toggleBefore(panel);
    return opener && !matches(opener, NO_OPENER) && !isInside(opener, panel) ? opener : undefined;
  });

  /** The folds around an element that does not show, outermost first. Undefined if anything else hides it. */
  around(element: Element, depth = 0): Fold[] | undefined {
    const line = lineage(element);
    const folds: Fold[] = [];
    for (const [level, at] of line.entries()) {
      const section = line.findIndex((outer, index) => index > level && this.#toggleOfSection(outer));
      // Such a section's style may hide each element in it, which is then no sign of a condition.
      const isHidden = section < 0 ? hidesItself(at) : section > level + 1 && matches(at, HIDDEN_OUTRIGHT);
      const isClosed = level > 0 && at instanceof HTMLDetailsElement && !at.open;
      const own = isClosed
        ? (queryAll(at, ":scope > summary")[0] ?? at)
        : level > 0
          ? this.#toggleOfSection(at)
          : undefined;
      const opener = isHidden ? this.#openerOf(at) : own;
      if (isHidden && !opener) return undefined;
      if (isHidden && own) folds.unshift({ panel: at, opener: own });
      if (opener) folds.unshift({ panel: at, opener });
    }
    // A tab that the page has hidden takes its panel with it. The limit is for two panels that hold each other's tab.
    const canOpen = ({ opener }: Fold): boolean =>
      isRendered(opener) || (depth < 3 && Boolean(this.around(opener, depth + 1)));
    return folds.length > 0 && folds.every(canOpen) ? folds : undefined;
  }
}

/** Opens the folds as a person would, so that the page knows of it. */
export function unfold(folds: Fold[]): void {
  for (const { panel, opener } of folds) {
    // A tab may be a list item that leaves its click to the link inside it.
    const [target = opener] = explicitRole(opener) === "tab" ? queryAll(opener, "a[href^='#']") : [];
    if (panel instanceof HTMLDetailsElement && isInside(opener, panel)) panel.open = true;
    else if (target instanceof HTMLElement) {
      // Only the page's handlers are wanted. A link that is followed or a form that is sent would lose what was typed.
      const stay = (event: Event): void => event.preventDefault();
      if (isSubmitter(target) || matches(target, "a[href]:not([href^='#'])")) target.addEventListener("click", stay);
      press(target);
      target.removeEventListener("click", stay);
    }
  }
}
