import { matchesAny } from "../../../dom/access.ts";
import { isInside, lineage } from "../../../dom/shadow.ts";
import { intentOf, mentionsSave } from "../../../meaning/buttons.ts";
import { buttonWords, likelySaves } from "../../../page/buttons.ts";
import { controlIn, isControl } from "../../../page/controls.ts";
import { questionAround } from "../../../page/dialogs.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt } from "../api.ts";
import type { Binding } from "../binding/binding.ts";
import type { Action } from "../display/surface.ts";
import { amend, amendmentOf, controlName, listingOf } from "./amending.ts";
import type { Refusal } from "./live-messages.ts";
import type { Failure } from "./outcome.ts";
import { neverSaves, usedControl } from "./routes.ts";

/** The control that may have been mistaken for Save. One that surely is Save is not offered, as that would end the checks. */
function doubtfulControl(attempt: Attempt, saved: Binding[]): Element | undefined {
  const control = usedControl(attempt);
  // A field has the focus for Enter or a shortcut, and what Enter clicks is not what the person used.
  if (!control || attempt.key || controlIn(attempt.cause) !== control || isControl(control) || questionAround(control))
    return undefined;
  const words = buttonWords(control);
  if (mentionsSave(words) || intentOf(words) === "onward") return undefined;
  const isSurelySave = ({ spec, form }: Binding): boolean => {
    if (lineage(control).some((element) => matchesAny(element, spec.submit))) return true;
    const others = form.buttons.filter((button) => !isInside(control, button) && !neverSaves(button, spec));
    const hasOtherSave = Boolean(spec.submit?.length) || likelySaves(others).length > 0;
    return !hasOtherSave || (!intentOf(words) && form.saves.some((save) => isInside(control, save)));
  };
  return saved.some(isSurelySave) ? undefined : control;
}

function notASave(control: Element, forms: Binding[], proceed: () => void): Action {
  const name = controlName(control) || t("guard_thatControl");
  const { entry } = listingOf(control, "ignore", forms);
  const managed = forms.some(({ profile }) => profile.managed);
  const profile = [...new Set(forms.map((form) => form.profile.name))].join(", ");
  const run = (): void => {
    const [undo] = forms.map((form) => ({ ...amendmentOf(form, { remove: "ignore", entry }), label: t("popup_undo") }));
    const text = t(managed ? "guard_ignoredInTab" : "guard_ignored", { name });
    void amend(
      forms.map((form) => amendmentOf(form, { add: "ignore", entry })),
      { text, tone: "info", mend: forms[1] ? undefined : undo },
    );
    proceed();
  };
  const label = controlName(control) ? t("guard_notASave", { name }) : t("guard_notASaveUnnamed");
  return { label, hint: t(managed ? "guard_notASaveHintInTab" : "guard_notASaveHint", { name, profile }), run };
}

/** What is only remembered may have been mended or removed out of sight, so that alone never stands in the way for good. */
export function canOverride(failures: Failure[]): boolean {
  return failures.every(({ binding, memory }) => memory !== undefined || binding.profile.override !== false);
}

/** What a person may do about a blocked save, besides mending the fields. `proceed` lets it go ahead. */
export function waysOut(
  attempt: Attempt,
  saved: Binding[],
  proceed: (asSave: boolean) => void,
): Pick<Refusal, "saveAnyway" | "notASave"> {
  const control = saved.some(({ profile }) => profile.override === false) ? undefined : doubtfulControl(attempt, saved);
  return { saveAnyway: () => proceed(true), notASave: control && notASave(control, saved, () => proceed(false)) };
}
