import type { DialectName, List, Profile, Rules } from "../../model/profile.ts";
import { shortened } from "../../model/text.ts";
import { plural, t, translate } from "../../platform/i18n.ts";
import { ruleTitle } from "../../ui/rules/catalog.ts";
import { endsInName, endsInRules, type KeyPath } from "../changes/key-path.ts";
import { ruleSummaries } from "./titles.ts";

const ENTRIES_SHOWN = 5;

export function describeList(list: List): string {
  const first = list.slice(0, ENTRIES_SHOWN).map((entry) => shortened([entry].flat().join(" / "), 40));
  return `${plural("options_entries", list.length)}: ${first.join(" · ")}${list.length > ENTRIES_SHOWN ? " …" : ""}`;
}

function describe(value: unknown, path: KeyPath, dialect: DialectName | undefined): string {
  const key = endsInName(path) ? undefined : path.at(-1);
  if (endsInRules(path)) {
    return ruleSummaries(value as Rules, dialect).join(" · ") || t("options_noRules");
  }
  if (path[0] === "lists" && path.length === 2) return describeList(value as List);
  if (key === "traits") return t("options_yes");
  if (key === "warn") return (value as string[]).map((name) => ruleTitle({ name })).join(", ");
  if (key === "tidy") return (value as string[]).map((step) => translate(`options_tidy_${step}`)).join(", ");
  if (key === "mode" || key === "expect") return translate(`options_${key}_${value}`);
  if (typeof value === "boolean") return t(value ? "options_yes" : "options_no");
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return value.map((item, index) => describe(item, [...path, index], dialect)).join(", ");
  const parts = Object.entries(value).map(([inner, item]) => {
    const place = [...path, inner];
    const text = describe(item, place, dialect);
    if (endsInName(place)) return `${inner} (${text})`;
    return inner === "rules" ? text : `${translate(`options_key_${inner}`)}: ${text}`;
  });
  return parts.join("; ");
}

/** A part of a profile in the editor's words. */
export function describeValue(profile: Profile, path: KeyPath, value: unknown): string {
  return describe(value, path, path[0] === "forms" ? profile.forms[Number(path[1])]?.dialect : undefined);
}
