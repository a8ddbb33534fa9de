import { attribute } from "../../../dom/access.ts";
import { isInside } from "../../../dom/shadow.ts";
import { identifierWords, withoutMarks } from "../../../meaning/words.ts";
import type { DraftField, DraftRule } from "../../../model/draft.ts";
import { isBox, isNativeControl } from "../../../page/controls.ts";
import { standInFor } from "../../../page/face.ts";
import type { Field } from "../../../page/field.ts";
import type { Form } from "../../../page/form.ts";
import { cellPlaceOf } from "../../../page/rows.ts";
import { t } from "../../../platform/i18n.ts";

import { MAX_FIELDS } from "../../../profiles/limits.ts";
import { type Located, locate } from "./locators.ts";
import { rulesFor } from "./rules.ts";
import { REPEAT } from "./words.ts";

/** Each takes a search of the whole form, now and at every save. */
const MOST_SELECTORS = 25;

const LONGEST_NAME = 120;

export interface DraftedField extends Located {
  field: Field;
  draft: DraftField;
  /** Every element that a person could take for this field. */
  parts: Element[];
}

/** What to call a field in the review: its name up to any asterisk, else its key. */
function reviewName(field: Field, { key, locator }: Located): string {
  const column = key.includes("*") && !field.label ? cellPlaceOf(field.controls[0])?.column : undefined;
  const [words = ""] = (column ?? field.name).split(/[*＊]/);
  return withoutMarks(words).slice(0, LONGEST_NAME) || (locator ? t("picker_unnamed") : identifierWords(key) || key);
}

/** Fields that share a key share their rules, so a rule stays ticked only if it is right for each of them. */
function agreed(rules: DraftRule[], others: DraftRule[]): DraftRule[] {
  const ticked = new Set(others.filter((rule) => rule.ticked).map(({ name, args }) => `${name}:${args}`));
  return rules.map((rule) => ({ ...rule, ticked: rule.ticked && ticked.has(`${rule.name}:${rule.args}`) }));
}

/** Pages keep decoys for autofill and for robots out of the tab order. */
function isOffered({ controls: [control], standing }: Field): boolean {
  const isDecoy =
    attribute(control, "tabindex") === "-1" && isNativeControl(control) && !isBox(control) && !standInFor(control);
  return /^(?:usable|folded|read-only)$/.test(standing) && !isDecoy;
}

function freeKey(wanted: string, taken: (key: string) => boolean): string {
  let key = wanted;
  for (let count = 2; taken(key); count++) key = `${wanted}_${count}`;
  return key;
}

/** "Repeat password" straight after "Password". */
function addRepeatRules(fields: DraftedField[]): void {
  for (const [index, field] of fields.entries()) {
    const before = fields[index - 1];
    const purpose = field.field.purpose;
    if (!before || (purpose !== "password" && purpose !== "email") || before.field.purpose !== purpose) continue;
    // "Confirm with your current password" repeats nothing.
    const repeats = REPEAT.test(field.label) && !/current|old|aktuell|actue?a?l|現在/i.test(field.label + before.label);
    if (repeats) field.draft.rules.push({ name: "same", args: [before.draft.key], ticked: true });
  }
}

/** Drafts a form's fields. The one with `picked` in it is among them even if it is hidden or past the limit. */
export function draftFields(form: Form, picked?: Element): { fields: DraftedField[]; leftOut: number } {
  const pageKeys = new Set(form.keys());
  const isPicked = ({ parts }: Field): boolean => picked !== undefined && parts.some((part) => isInside(picked, part));
  const { saves } = form;
  const covered = new Set<Element>();
  const byKey = new Map<string, DraftedField>();
  let leftOut = 0;
  let selectorsTried = 0;

  for (const field of new Set([...form.ownFields, ...form.fields.filter(isPicked)])) {
    if (covered.has(field.controls[0])) continue;
    if (byKey.size >= MAX_FIELDS && !isPicked(field)) {
      leftOut++;
      continue;
    }
    const located = locate(field, form, selectorsTried < MOST_SELECTORS || isPicked(field));
    if (!located || (located.locator && "selector" in located.locator)) selectorsTried++;
    if (!located) {
      if (isOffered(field)) leftOut++;
      continue;
    }
    const parts = located.found.flatMap((each) => each.parts);
    for (const part of parts) covered.add(part);
    const rules = located.found.map((each) => rulesFor(each, form, saves)).reduce(agreed);
    const row = located.locator ? undefined : byKey.get(located.key);
    if (row) {
      row.draft.rules = agreed(row.draft.rules, rules);
      row.parts.push(...parts);
    } else if (isOffered(field) || isPicked(field) || rules.some(({ ticked }) => ticked)) {
      const { locator } = located;
      const key = locator ? freeKey(located.key, (wanted) => byKey.has(wanted) || pageKeys.has(wanted)) : located.key;
      byKey.set(key, { ...located, field, parts, draft: { key, name: reviewName(field, located), locator, rules } });
    }
  }
  const fields = [...byKey.values()];
  addRepeatRules(fields);
  return { fields, leftOut };
}
