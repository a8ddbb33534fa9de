import type { FormSpec, Profile } from "../../model/profile.ts";
import { t, translate } from "../../platform/i18n.ts";
import type { KeyPath } from "./diff.ts";

/** Under these keys of the file stand names that the user chose. */
const NAMED_BY_USER = new Set(["fields", "messages", "customRules", "remotes", "when"]);

export function formTitle(form: FormSpec | undefined, index: number): string {
  return form?.name || t("options_formNumber", { number: index + 1 });
}

/** A place in a profile in the editor's words, such as "Contact › email › Rules". */
export function describePlace(profile: Profile, path: KeyPath): string {
  const words: string[] = [];
  let isName = false;
  for (const [depth, key] of path.entries()) {
    const startsList =
      depth < path.length - 1 && ((depth === 0 && key === "forms") || (depth === 2 && key === "fields"));
    if (depth === 1 && path[0] === "forms") words.push(formTitle(profile.forms[Number(key)], Number(key)));
    else if (isName) words.push(String(key));
    else if (typeof key === "string" && !startsList) words.push(translate(`options_key_${key}`) || key);
    isName = !isName && NAMED_BY_USER.has(String(key));
  }
  return words.join(" › ");
}
