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
  /** A profile's custom rule brings its own texts. */
  title?: string;
  help?: string;
}

export interface RuleCall {
  name: string;
  args: string[];
}

/** Names to offer for the arguments of a type, such as the form's other keys for `field`. */
export type Suggestions = Readonly<Record<string, readonly Suggestion[]>>;

export function ruleTitle({ name, title }: Pick<RuleInfo, "name" | "title">): string {
  return title ?? (translate(`rule_${name}_title`) || name);
}

export function ruleHelp({ name, help }: RuleInfo): string {
  return help ?? translate(`rule_${name}_help`);
}
