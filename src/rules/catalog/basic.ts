import { RULE_SET_NAMES } from "../../model/parts.ts";
import type { WithParts } from "../parts.ts";
import type { Rule } from "./definition.ts";
import { presence } from "./presence.ts";
import { remote } from "./remote.ts";

/** The rules that every guarded page has, and those of the sets that it was given. */
export function loadedRules({ parts }: WithParts): Rule[] {
  return [...presence, remote, ...RULE_SET_NAMES.flatMap((name) => parts?.[name] ?? [])];
}
