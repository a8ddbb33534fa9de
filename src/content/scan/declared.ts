import type { DeclaredRules } from "../../audit/check.ts";
import { having } from "../../audit/facts/attributes.ts";
import { RULE_ATTRIBUTES } from "../../dialects/markup-attributes.ts";
import type { Snapshot } from "../../model/snapshot.ts";
import { frameApi } from "../../platform/frame-api.ts";
import { MARKUP_API, type MarkupApi } from "./api.ts";

/** The rules in the fields' markup, or nothing if there are some and the script that reads them is not here yet. */
export function declaredRulesOf({ fields }: Snapshot): DeclaredRules[] | undefined {
  const declaring = [...new Set(Object.values(RULE_ATTRIBUTES).flatMap((name) => having(fields, name)))];
  const markup = frameApi<MarkupApi>(MARKUP_API);
  if (!markup && declaring.length > 0) return undefined;
  return declaring.flatMap((at) => {
    const rules = markup?.read(Object.fromEntries(at.attributes), at.tag);
    return rules ? { ...rules, at } : [];
  });
}
