import type { Mend, Side } from "../../../model/amendment.ts";
import { t } from "../../../platform/i18n.ts";

function nameOf({ title, foundBy }: Side, other: Side): string {
  if (!foundBy || !title) return foundBy || title;
  return title === other.title || !other.title ? foundBy : `${title} (${foundBy})`;
}

export function describeMend({ part, before, after }: Mend): string {
  if (part === "form") return t("guard_lostForm", { name: before.title || before.foundBy });
  return t(part === "field" ? "guard_renamed" : "guard_renamedButton", {
    key: nameOf(before, after),
    to: nameOf(after, before),
  });
}
