import type { KnownField } from "../../model/known-field.ts";
import { translate } from "../../platform/i18n.ts";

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

/** What a rule's arguments can be chosen from. */
export interface Known {
  /** The key of the field that the rules are for. A custom rule has none. */
  own?: string | undefined;
  /** The key of the field whose row `*` stands for. */
  rowKey?: string | undefined;
  fields: readonly KnownField[];
  remotes?: readonly string[];
  lists?: readonly string[];
  /** Asks the person for a new list, and hands `choose` its name. */
  addList?: ((choose: (name: string) => void) => void) | undefined;
}

export function findField({ fields }: Known, key: string | undefined): KnownField | undefined {
  return fields.find((field) => field.key === key);
}

export function ruleTitle({ name, ownHelp }: Pick<RuleInfo, "name" | "ownHelp">): string {
  return (ownHelp === undefined && translate(`rule_${name}_title`)) || name;
}

export function ruleHelp({ name, ownHelp }: RuleInfo): string {
  return ownHelp ?? translate(`rule_${name}_help`);
}

/** What a field can hold, for a rule that compares it with some of that. */
export function choicesOf(known: Known, key: string | undefined): KnownField["choices"] {
  const { choices, allowed } = findField(known, key) ?? {};
  // A field's own list is still being written.
  return choices ?? (key === known.rowKey ? undefined : allowed?.map((value) => ({ value, text: value })));
}
