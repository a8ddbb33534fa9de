import { classify, type Purpose } from "../../meaning/purpose/classify.ts";
import { type Alone, purposeInCompany } from "../../meaning/purpose/company.ts";
import { plainWords } from "../../meaning/words.ts";
import { memo } from "../../model/memo.ts";
import type { Control, Label, Snapshot } from "../../model/snapshot.ts";
import { countIn, isToggle, wordsOf } from "./controls.ts";
import { neighboursOf } from "./label-neighbours.ts";
import { distance, formAround, indexFrom, nearest } from "./structure.ts";

// A card's details, or a name and its password, lie within this many fields of each other.
const REACH = 4;

/** The words of labels that stand beside a field without being tied to it. */
const looseLabels = memo((page: Snapshot) => {
  const byField = new Map<Control, Label>();
  for (const label of page.labels) {
    const neighbour = label.control ? undefined : neighboursOf(page).get(label);
    if (neighbour?.alone) byField.set(neighbour.field, label);
  }
  return byField;
});

function aloneOf(field: Control): Alone {
  const { attributes, name } = field;
  const loose =
    name.source === "none" || name.source === "placeholder" ? looseLabels(field.frame).get(field)?.text : "";
  const clues = {
    // A drop-down that filters its options is no search.
    type: field.type === "search" && field.role === "combobox" && name.source === "label" ? "text" : field.type,
    autocomplete: attributes.get("autocomplete"),
    name: attributes.get("name"),
    id: attributes.get("id"),
    label: name.text,
    placeholder: attributes.get("placeholder"),
    pattern: attributes.get("pattern"),
  };
  const purpose = (loose && classify({ ...clues, label: loose })) || classify(clues);
  return { purpose, type: field.type, words: () => `${plainWords(loose ?? "")} ${wordsOf(field)}` };
}

const purposes = memo(({ fields }: Snapshot) => {
  const found = new Map<Control, Purpose | undefined>();
  const typed = fields.filter((field) => !isToggle(field));
  for (const members of Map.groupBy(typed, formAround).values()) {
    const alone = members.map(aloneOf);
    const tells = alone.some(({ purpose }) => /^(?:cc-|password|email$|tel$|street)/.test(purpose ?? ""));
    alone.forEach((own, index) => {
      const before = alone.slice(Math.max(0, index - REACH), index).reverse();
      const purpose = tells ? purposeInCompany(own, before, alone.slice(index + 1, index + 1 + REACH)) : own.purpose;
      found.set(members[index] as Control, purpose);
    });
  }
  return found;
});

/** What a field is for, going by its own words and then by the fields around it. */
export function purposeOf(field: Control): Purpose | undefined {
  return purposes(field.frame).get(field);
}

/** Whether people sign in with it, which is all that WCAG 3.3.8 is about. */
export function isCredential(field: Control): boolean {
  const purpose = purposeOf(field) ?? "";
  if (purpose === "email") return field.form?.fields.some(({ type }) => type === "password") === true;
  return /^(?:password|pin|one-time-code|(?:email-or-)?username)$/.test(purpose);
}

const searchAround = nearest(({ tag, role }) => tag === "search" || role === "search");

export function isSearchBox(field: Control): boolean {
  return field.type === "search" || purposeOf(field) === "search" || searchAround(field) !== undefined;
}

function isShort(field: Control): boolean {
  return field.type === "select" || (countIn(field, "maxlength") ?? countIn(field, "size") ?? Infinity) <= 6;
}

function areParts(one: Control, other: Control): boolean {
  if (isToggle(other) || distance(one, other, 3) > 3) return false;
  const [stem, otherStem] = [one, other].map(({ attributes }) =>
    attributes.get("name")?.replace(/\d+|[_-][a-d]$/g, ""),
  );
  const sameStem = Boolean(stem) && stem === otherStem;
  const sharesLabel = one.labels.length === 0 || other.labels.length === 0;
  if (!isShort(one) || !isShort(other)) return sameStem && sharesLabel && one.type !== "password";
  return sameStem || sharesLabel || (purposeOf(one) !== undefined && purposeOf(one) === purposeOf(other));
}

/** Whether it is one of several boxes for one value, as for a card number or a date. */
export function isSplitPart({ fields }: Snapshot, field: Control): boolean {
  const index = indexFrom(fields, field.order);
  return [fields[index - 1], fields[index + 1]].some((other) => other && areParts(field, other));
}
