// The names of what a page loads only if its profiles use it.
import { memo } from "./memo.ts";
import { type FormSpec, toFieldSpec } from "./profile.ts";

export const RULE_SET_NAMES = [
  "characterRules",
  "choiceRules",
  "comparisonRules",
  "conditionRules",
  "dateRules",
  "fileRules",
  "formatRules",
  "formulaRules",
  "identifierRules",
  "lengthRules",
  "listRules",
  "numberRules",
  "patternRules",
] as const;

export type RuleSetName = (typeof RULE_SET_NAMES)[number];

/** Each is a file in `content/guard/parts`, and runs on the enforcer's own modules. */
export type LinkedPart =
  RuleSetName | "dialects" | "mending" | "pageRules" | "patterns" | "purposes" | "records" | "remotes";

/** Each is a script of its own, which the picker, the probe and the inspector use too. */
export type StandalonePart = "cards" | "formulas" | "ibans" | "lookups" | "phones" | "postcodes";

/** Whether a form uses `changedOnly` or `remember`, which take the part `records`. */
export const needsRecord = memo(
  (spec: FormSpec): boolean =>
    Boolean(spec.changedOnly) ||
    Object.values(spec.fields)
      .map(toFieldSpec)
      .some(({ changedOnly, remember }) => changedOnly || remember),
);
