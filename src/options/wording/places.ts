import type { FormSpec, Profile } from "../../model/profile.ts";
import { t, translate } from "../../platform/i18n.ts";
import { endsInName, type KeyPath } from "../changes/key-path.ts";
import { fieldTitle } from "./titles.ts";

export function formTitle(form: FormSpec | undefined, index: number): string {
  return form?.name || t("options_formNumber", { number: index + 1 });
}

/** A place in a profile in the editor's words, such as "Contact › Email › Rules". */
export function describePlace({ forms }: Profile, path: KeyPath): string {
  const form = path[0] === "forms" ? forms[Number(path[1])] : undefined;
  const words = path.flatMap((key, depth) => {
    if (form && depth === 1) return formTitle(form, Number(key));
    if (form && depth === 3 && path[2] === "fields") return fieldTitle(form, String(key));
    if (endsInName(path.slice(0, depth + 1))) return String(key);
    const goesWithoutSaying = form && depth < path.length - 1 && (depth === 0 || (depth === 2 && key === "fields"));
    return typeof key === "number" || goesWithoutSaying ? [] : translate(`options_key_${key}`);
  });
  return words.join(" › ");
}
