import { attribute } from "../../../dom/access.ts";
import { isBox, isNativeControl, lineage } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { FieldFinder } from "../../../dom/fields/finder.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { hostOf } from "../../../dom/shadow.ts";
import type { DraftField, DraftRule } from "../../../model/draft.ts";

import { MAX_FIELDS } from "../../../profiles/limits.ts";
import { type Located, locate, standInOf } from "./locators.ts";
import { fieldName } from "./names.ts";
import { purposeOf, rulesFor } from "./rules.ts";
import { REPEAT } from "./words.ts";

/** Each takes a search of the whole form, now and at every save. */
const MOST_SELECTORS = 25;

export interface PageField extends Located {
  draft: DraftField;
  /** Every element that a person could take for this field. */
  parts: Element[];
}

function partsOf({ found }: Located): Element[] {
  return found.flatMap(({ controls, component }) => [
    ...controls,
    ...controls.flatMap((control) => standInOf(control) ?? []),
    ...(component ? [component] : []),
  ]);
}

/** Fields that share a key share their rules, so a rule stays ticked only if it is right for each of them. */
function agreed(rules: DraftRule[], others: DraftRule[]): DraftRule[] {
  const ticked = new Set(others.filter((rule) => rule.ticked).map(({ name, args }) => `${name}:${args}`));
  return rules.map((rule) => ({ ...rule, ticked: rule.ticked && ticked.has(`${rule.name}:${rule.args}`) }));
}

/** A hidden input that a web component keeps for its own purposes. */
function isInnerWorking(control: Element): boolean {
  const host = hostOf(control);
  return host !== null && attribute(host, "name") !== null && isRendered(host) && !isRendered(control);
}

/** Pages keep decoys for autofill and for robots out of the tab order. */
function isOffered(control: Element): boolean {
  const isDecoy =
    attribute(control, "tabindex") === "-1" && isNativeControl(control) && !isBox(control) && !standInOf(control);
  return isReachable(control) && !isDecoy;
}

function freeKey(wanted: string, taken: (key: string) => boolean): string {
  let key = wanted;
  for (let count = 2; taken(key); count++) key = `${wanted}_${count}`;
  return key;
}

/** "Repeat password" straight after "Password". */
function addRepeatRules(fields: PageField[]): void {
  for (const [index, field] of fields.entries()) {
    const before = fields[index - 1];
    const purpose = purposeOf(field);
    if (!before || (purpose !== "password" && purpose !== "email") || purposeOf(before) !== purpose) continue;
    // "Confirm with your current password" repeats nothing.
    const repeats = REPEAT.test(field.label) && !/current|old|aktuell|actue?a?l|現在/i.test(field.label + before.label);
    if (repeats) field.draft.rules.push({ name: "same", args: [before.draft.key], ticked: true });
  }
}

/** Drafts the fields that `controls` make up. `picked` is among them even if it is hidden or past the limit. */
export function draftFields(
  container: Element,
  controls: Element[],
  picked?: Element,
): { fields: PageField[]; leftOut: number } {
  const finder = new FieldFinder(container);
  const pageKeys = new Set(finder.keys());
  const standIns = new Set(controls.filter(isNativeControl).flatMap((control) => standInOf(control) ?? []));
  const covered = new Set<Element>();
  const byKey = new Map<string, PageField>();
  let leftOut = 0;
  let selectorsTried = 0;

  for (const control of controls) {
    if (lineage(control).some((around) => covered.has(around) || standIns.has(around))) continue;
    if (isInnerWorking(control)) continue;
    if (byKey.size >= MAX_FIELDS && control !== picked) {
      leftOut++;
      continue;
    }
    const located = locate(control, finder, selectorsTried < MOST_SELECTORS || control === picked);
    if (!located || (located.locator && "selector" in located.locator)) selectorsTried++;
    if (!located) {
      if (isOffered(control)) leftOut++;
      continue;
    }
    const parts = partsOf(located);
    for (const part of parts) covered.add(part);
    const rules = located.found.map((field) => rulesFor(field, located.label)).reduce(agreed);
    const row = located.locator ? undefined : byKey.get(located.key);
    if (row) {
      row.draft.rules = agreed(row.draft.rules, rules);
      row.parts.push(...parts);
    } else if (isOffered(control) || control === picked || rules.some(({ ticked }) => ticked)) {
      const { locator } = located;
      const key = locator ? freeKey(located.key, (wanted) => byKey.has(wanted) || pageKeys.has(wanted)) : located.key;

      byKey.set(key, { ...located, parts, draft: { key, name: fieldName(control, located), locator, rules } });
    }
  }
  const fields = [...byKey.values()];
  addRepeatRules(fields);
  return { fields, leftOut };
}
