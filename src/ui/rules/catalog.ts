import { translate } from "../../platform/i18n.ts";
import type { Suggestion } from "../fields.tsx";

export interface RuleParam {
  type: string;
  label: string;
  optional?: boolean;
  many?: boolean;
}

/** What these components need of an entry in the rule catalog. */
export interface RuleInfo {
  name: string;
  group: string;
  params: readonly RuleParam[];
  examples?: readonly { args?: readonly string[] }[];
  /** Describes a rule that the catalog's texts do not, such as a profile's custom rule. Its title is then its name. */
  ownHelp?: string;
}

export interface RuleCall {
  name: string;
  args: string[];
}

/** Names to offer for the arguments of a type, such as the form's other keys for `field`. */
export type Suggestions = Readonly<Record<string, readonly Suggestion[]>>;

export function ruleTitle({ name, ownHelp }: Pick<RuleInfo, "name" | "ownHelp">): string {
  return (ownHelp === undefined && translate(`rule_${name}_title`)) || name;
}

export function ruleHelp({ name, ownHelp }: RuleInfo): string {
  return ownHelp ?? translate(`rule_${name}_help`);
}
