import type { DialectName, Rules } from "../../model/profile.ts";
import { parseRules } from "../../rules/syntax.ts";
import type { RuleCall } from "../../ui/rules/catalog.ts";

/** Formproof's own rules, one by one. Undefined for another dialect, or where they are misshapen. */
export function readCalls(rules: Rules, dialect: DialectName = "formproof"): RuleCall[] | undefined {
  if (dialect !== "formproof") return undefined;
  try {
    return parseRules(rules);
  } catch {
    return undefined;
  }
}
