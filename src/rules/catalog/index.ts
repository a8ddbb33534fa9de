import type { RuleSetName } from "../../model/parts.ts";
import { characters } from "./characters.ts";
import { choices } from "./choices.ts";
import { comparisons } from "./comparisons.ts";
import { conditions } from "./conditions.ts";
import { dates } from "./dates.ts";
import type { Param, Rule } from "./definition.ts";
import { files } from "./files.ts";
import { formats } from "./formats.ts";
import { formulas } from "./formulas.ts";
import { identifiers } from "./identifiers.ts";
import { lengths } from "./lengths.ts";
import { lists } from "./lists.ts";
import { numbers } from "./numbers.ts";
import { patterns } from "./patterns.ts";
import { presence } from "./presence.ts";
import { remote } from "./remote.ts";
import { unique } from "./unique.ts";

const GROUPS = {
  presence: [...presence, ...conditions],
  formats,
  numbers,
  lengths,
  dates,
  identifiers,
  choices: [...choices, ...lists],
  comparisons: [...comparisons, unique],
  formulas,
  characters,
  files,
  advanced: [...patterns, remote],
};

/** The rules that a page gets only if its profile names one of their set. The rest are in `basic.ts`. */
export const RULE_SETS: Record<RuleSetName, Rule[]> = {
  characterRules: characters,
  choiceRules: choices,
  comparisonRules: comparisons,
  conditionRules: conditions,
  dateRules: dates,
  fileRules: files,
  formatRules: formats,
  formulaRules: formulas,
  identifierRules: identifiers,
  lengthRules: lengths,
  listRules: [...lists, unique],
  numberRules: numbers,
  patternRules: patterns,
};

export type RuleGroup = keyof typeof GROUPS;

export interface RuleDefinition extends Rule {
  group: RuleGroup;
  params: Param[];
}

export const RULE_GROUPS = Object.keys(GROUPS) as RuleGroup[];

/** Formproof's own vocabulary, in the order in which the editor and the manual show it. */
export const RULES: RuleDefinition[] = RULE_GROUPS.flatMap((group) =>
  GROUPS[group].map((rule) => ({ params: [], ...rule, group })),
);

const BY_NAME = new Map(RULES.map((rule) => [rule.name, rule]));

export function findRule(name: string): RuleDefinition | undefined {
  return BY_NAME.get(name);
}
