import { grouped } from "../model/grouped.ts";
import type { Traits } from "../model/traits.ts";
import { intentOf } from "./buttons.ts";
import { areOpposed, coreWords, gainsQualifier, isCompanion, likenessOfWords } from "./likeness.ts";
import { classify } from "./purpose/classify.ts";
import { looksRenamed } from "./renames.ts";
import { comparableLabel, identifierWords, plainWords } from "./words.ts";

/** What each property counts for. `words` is the best of label, name and id, and `otherWords` the second best. */
export const WEIGHTS = { words: 0.46, otherWords: 0.1, neighbours: 0.18, limits: 0.12, kind: 0.08, section: 0.06 };
/** A candidate needs this much likeness in words, or less where its constraints are unusual and unchanged. */
const LEAST_WORDS = { alone: 0.6, withLimits: 0.35 };
/** The likeness in words of two fields that are for the same thing, as "Surname" and "Family name" are. */
const SAME_PURPOSE = 0.8;
/** With no label before or now, and a name that says nothing, only both neighbours can speak for a candidate. */
const WORDLESS = 0.45;
const GENERAL_WORD = /^(?:code|number|no|id|name|date|type)$/;

export interface Part {
  traits: Traits;
  label: string[];
  /** The label without any remark in brackets. */
  headword: string[];
  name: string[];
  id: string[];
  section: string[];
  purpose: string | undefined;
  /** Whether another part of its form has the same label. */
  hasTwin: boolean;
}

/** A control may become another of its family: a text box a list, or a group of radio buttons a select. */
function familyOf(kind: string): string {
  if (/^(?:checkbox|switch|menuitemcheckbox)$/.test(kind)) return "box";
  if (/^(?:select|radio|listbox|combobox)$/.test(kind)) return "choice";
  return /^(?:file|password)$/.test(kind) ? kind : /^(?:submit|button)$/.test(kind) ? "button" : "text";
}

/** ASP.NET puts a control's own name last, and often a prefix for its kind before that. */
function wordsOfName(name: string): string[] {
  const own = name.replace(/^.*\$/, "").replace(/^(?:txt|ddl|chk|cbo)(?=[a-z]{3})/, "");
  return coreWords(identifierWords(own.replace(/(\D)\d+/g, "$1 ")));
}

export function partsOf(list: Traits[]): Part[] {
  // Words that most names have, as `issue` in `issue[subject]`, tell none of them apart.
  const words = (key: "name" | "id"): string[][] => {
    const all = list.map((traits) => wordsOfName(traits[key] ?? ""));
    const named = all.filter(({ length }) => length > 0);
    const counts = grouped(
      named.flatMap((each) => [...new Set(each)]),
      (word) => word,
    );
    const isCommon = (word: string): boolean =>
      named.length > 2 && (counts.get(word)?.length ?? 0) > named.length * 0.7;
    return all.map((each) => (each.every(isCommon) ? each : each.filter((word) => !isCommon(word))));
  };
  const [names, ids] = [words("name"), words("id")];
  const byLabel = grouped(list, ({ label }) => label);
  return list.map((traits, index) => {
    const { label = "", section = "", kind = "text", name, id, limits = "" } = traits;
    const autocomplete = /autocomplete=(\S+)/.exec(limits)?.[1]?.replaceAll("_", " ");
    return {
      traits,
      hasTwin: (byLabel.get(traits.label)?.length ?? 0) > 1,
      label: coreWords(plainWords(label)),
      headword: coreWords(plainWords(label.replace(/[(（][^)）]*[)）]/g, " "))),
      name: names[index] ?? [],
      id: ids[index] ?? [],
      section: coreWords(plainWords(section)),
      purpose: familyOf(kind) === "button" ? intentOf(label) : classify({ type: kind, label, name, id, autocomplete }),
    };
  });
}

function numbersIn(text = ""): string {
  return (
    text
      .replace(/^.*\$|(?<![a-z])v\d+|\d{3,}/gi, "")
      .match(/\d+/g)
      ?.join() ?? ""
  );
}

/** `phone1` and `phone2`, or "Address line" and "Address line 2", are other fields. */
function differInNumber(before: Part, now: Part): boolean {
  return (["label", "name"] as const).some((key) => {
    const [old, fresh] = [before, now].map(({ traits }) => numbersIn(traits[key]));
    // A name's number may be a counter, which an unchanged label shows.
    const isCounter =
      key === "name" && !before.hasTwin && before.label.length > 0 && before.traits.label === now.traits.label;
    return (
      old !== fresh &&
      !isCounter &&
      (Boolean(old && fresh) || (before[key].length > 0 && before[key].join() === now[key].join()))
    );
  });
}

/** "PO number" named `po` is not "PO box" named `po_box`: a word has gone, and label and name agree on another. */
function swapsWord(before: Part, now: Part): boolean {
  const lacks = (words: string[], word: string): boolean =>
    words.every((each) => likenessOfWords([each], [word]) === 0);
  const isNew = (word: string): boolean => now.name.includes(word) && lacks([...before.label, ...before.name], word);
  return now.label.some(isNew) && before.label.some((word) => lacks([...now.label, ...now.name], word));
}

/** "Code", or a word that several fields go by, is within too many labels. Only its name or purpose can speak for a longer one. */
function isTooVague(before: Part, now: Part): boolean {
  const [word = "", second] = before.label;
  const isVague = second === undefined && (GENERAL_WORD.test(word) || (before.hasTwin && word !== ""));
  const keepsName = before.name.length > 0 && before.name.every((each) => now.name.includes(each));
  return isVague && now.label.length > 1 && !keepsName && !(before.purpose && before.purpose === now.purpose);
}

function areAtOdds(before: Part, now: Part): boolean {
  const [family, familyNow] = [before, now].map(({ traits }) => familyOf(traits.kind ?? "text"));
  const isOtherKind =
    family !== familyNow && ![family, familyNow].every((each) => each === "text" || each === "choice");
  const said = (part: Part): string[] => [...part.label, ...part.section];
  const hasLabels = before.label.length > 0 && now.label.length > 0;
  const isSameLabel = hasLabels && before.label.join() === now.label.join();
  return (
    isOtherKind ||
    differInNumber(before, now) ||
    (!before.purpose && swapsWord(before, now)) ||
    areOpposed(said(before), said(now)) ||
    areOpposed(before.name, now.name) ||
    (hasLabels && gainsQualifier([...said(before), ...before.name], now.label)) ||
    isCompanion(hasLabels ? before.label : before.name) !== isCompanion(hasLabels ? now.label : now.name) ||
    (!isSameLabel && Boolean(before.purpose && now.purpose) && before.purpose !== now.purpose)
  );
}

/** Limits that are the same and many say more than none on either side. */
function likenessOfLimits(before = "", now = ""): number {
  const [old, fresh] = [before, now].map((limits) => limits.split(" ").filter(Boolean)) as [string[], string[]];
  if (before === now) return old.some((limit) => limit !== "required") ? 1 : 0.5;
  return (0.6 * old.filter((limit) => fresh.includes(limit)).length) / new Set([...old, ...fresh]).size;
}

/** How alike their names or their ids are. */
export function likenessInCode(before: Part, now: Part): number {
  return Math.max(likenessOfWords(before.name, now.name), likenessOfWords(before.id, now.id));
}

export function shareUnusualLimits({ traits: before }: Part, { traits: now }: Part): boolean {
  return before.kind === now.kind && likenessOfLimits(before.limits, now.limits) === 1;
}

/** All of the score but the neighbours, which depend on what has been paired so far. Zero for no candidate. */
export function ownScore(before: Part, now: Part): number {
  const [old, fresh] = [before.traits, now.traits];
  // Of a profile that was written by hand only keys and labels are known, so one of them must all but agree.
  if (old.kind === undefined) {
    const labels = [old.label, /\d|\*/.test(old.name ?? "") ? "" : identifierWords(old.name ?? "")].flatMap((each) =>
      each ? comparableLabel(each) : [],
    );
    const isAlike = [fresh.name, fresh.id].some((name) => old.name && name && looksRenamed(old.name, name));
    return Number(isAlike || labels.includes(comparableLabel(fresh.label ?? "")));
  }
  const coded = likenessInCode(before, now);
  const across = Math.max(likenessOfWords(before.label, now.name), likenessOfWords(before.name, now.label));
  // "Email subject" has the words of "Email", and is for something else.
  const labelled = Math.max(
    likenessOfWords(before.label, now.label),
    0.9 * likenessOfWords(before.headword, now.headword),
  );
  const worded =
    before.purpose === now.purpose
      ? Math.max(labelled, before.purpose ? SAME_PURPOSE : 0)
      : labelled * (labelled < 0.9 ? 0.8 : 1);
  const limits = likenessOfLimits(old.limits, fresh.limits);
  const alike = Math.max(worded, coded, 0.9 * across);
  const isWordless =
    before.label.length + now.label.length + now.name.length + now.id.length === 0 && old.kind === fresh.kind;
  const isAlike = alike >= (limits === 1 ? LEAST_WORDS.withLimits : LEAST_WORDS.alone);
  if (!(isAlike || isWordless) || isTooVague(before, now) || areAtOdds(before, now)) return 0;
  const words = isAlike ? alike : WORDLESS;
  const hasBoth = (key: "label" | "name"): boolean => before[key].length > 0 && now[key].length > 0;
  const hasSection = before.section.length + now.section.length > 0;
  return (
    WEIGHTS.words * words +
    WEIGHTS.otherWords * (hasBoth("label") && hasBoth("name") ? Math.min(worded, coded) : words / 2) +
    WEIGHTS.limits * limits +
    WEIGHTS.kind * (old.kind === fresh.kind ? 1 : 0.3) +
    WEIGHTS.section * (hasSection ? likenessOfWords(before.section, now.section) : 0.7)
  );
}
