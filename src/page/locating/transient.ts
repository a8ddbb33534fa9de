import { attribute, matches, queryAll, referencesOf } from "../../dom/access.ts";
import { isRendered } from "../../dom/rendered.ts";
import { isInside, lineage } from "../../dom/shadow.ts";
import { memo } from "../../model/memo.ts";
import { isPagersNext } from "../buttons.ts";
import type { Field } from "../field.ts";
import type { Form } from "../form.ts";

const PANEL = "[role=tabpanel]";

/** The tabs whose panel the page draws only while it is in front, so that nothing of it can be read now. */
export function undrawnTabs(container: Element): Element[] {
  return queryAll(container, "[role=tablist]").flatMap((strip) => {
    const tabs = queryAll(strip, "[role=tab]").filter(isRendered);
    const drawn = queryAll(container, PANEL).filter((panel) => panel.firstElementChild && !isInside(strip, panel));
    if (drawn.length === 0) return [];
    return tabs.filter((tab) => {
      if (matches(tab, "[aria-selected=true], .active, .active > *, :disabled, [aria-disabled=true]")) return false;
      if (!attribute(tab, "aria-controls")) return drawn.length < tabs.length;
      return !referencesOf(tab, "aria-controls").some((panel) => panel.firstElementChild);
    });
  });
}

/** The boxes whose fields the page takes away or uses again: a tab's panel beside undrawn ones, or a paged sub-record. */
const transientBoxes = memo(({ container }: Form): Element[] => {
  const panels = undrawnTabs(container).length > 0 ? queryAll(container, PANEL) : [];
  const paged = queryAll(container, "button, a, [role=button]")
    .filter((button) => isRendered(button) && isPagersNext(button))
    .flatMap((button) => lineage(button).find((box) => queryAll(box, "input, select, textarea").some(isRendered)) ?? [])
    .filter((box) => box !== container && isInside(box, container));
  return [...panels, ...paged];
});

/** Whether the page may remove this field, or put another record in it, before the form is saved. */
export function isTransient({ controls: [control] }: Field, form: Form): boolean {
  return transientBoxes(form).some((box) => isInside(control, box));
}
