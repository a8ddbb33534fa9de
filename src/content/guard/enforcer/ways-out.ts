import { matches } from "../../../dom/access.ts";
import { isInside } from "../../../dom/fields/controls.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { accessibleName } from "../../../dom/name.ts";
import { hostOf } from "../../../dom/shadow.ts";
import { errorMessage } from "../../../model/error.ts";
import { shortened } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { frameAddress } from "../address.ts";
import type { Attempt } from "../api.ts";
import type { Binding } from "../binding/binding.ts";
import { showNotice } from "../display/notice.ts";
import type { SummaryAction } from "../display/summary.ts";
import { controlIn } from "../saves.ts";
import type { Failure } from "./outcome.ts";
import { doubtfulControl, isDirect } from "./routes.ts";

const MAX_NAME_LENGTH = 30;

function nameOf(control: Element): string {
  const name = accessibleName(control) || (control.matches("a, [onclick]") && control.textContent?.trim()) || "";
  return shortened(name, MAX_NAME_LENGTH);
}

/** The button inside a web component looks the same in every one of them, so it is known by its host. */
function outermost(control: Element, forms: Binding[]): Element {
  const host = hostOf(control);
  const holdsFields = ({ fields }: Binding): boolean =>
    fields.some(({ controls }) => controls.some((each) => host && isInside(each, host)));
  return host && !forms.some(holdsFields) ? outermost(host, forms) : control;
}

async function addToIgnore(selector: string, forms: Binding[]): Promise<void> {
  for (const { profile, spec } of forms) {
    const { name, managed } = profile;
    const form = profile.forms.indexOf(spec);
    await send("ignoreControl", { address: frameAddress(), profile: { name, managed }, form, selector });
  }
}

function notASave(control: Element, forms: Binding[], proceed: () => void): SummaryAction {
  const name = nameOf(control);
  const selector = durableSelector(outermost(control, forms));
  const managed = forms.some(({ profile }) => profile.managed);
  const run = (): void => {
    addToIgnore(selector, forms)
      .then(() => showNotice(t(managed ? "guard_ignoredInTab" : "guard_ignored"), "info"))
      .catch((error: unknown) => showNotice(t("guard_notIgnored", { reason: errorMessage(error) }), "warning"));
    proceed();
  };
  const label = name ? t("guard_notASave", { name }) : t("guard_notASaveUnnamed");
  return { label, hint: t("guard_notASaveHint"), quiet: true, run };
}

/** A button that disables itself as it submits counts on a next page, which a stopped save never brings. */
export function reviveButton(attempt: Attempt): void {
  const button = isDirect(attempt) ? undefined : controlIn(attempt.cause);
  if (!button || !matches(button, "button, input:is([type=submit], [type=image], [type=button])")) return;
  setTimeout(() => button.removeAttribute("disabled"));
}

/** What a person may do about a blocked save, besides mending the fields. `proceed` lets it go ahead. */
export function waysOut(
  attempt: Attempt,
  saved: Binding[],
  failures: Failure[],
  proceed: (asSave: boolean) => void,
): SummaryAction[] {
  const actions: SummaryAction[] = [];
  if (failures.every(({ binding }) => binding.profile.override !== false)) {
    actions.push({ label: t("guard_saveAnyway"), run: () => proceed(true) });
  }
  const control = doubtfulControl(attempt, saved);
  // The organisation's word is final where it allows no override.
  if (control && !saved.some(({ profile }) => profile.managed && profile.override === false)) {
    actions.push(notASave(control, saved, () => proceed(false)));
  }
  return actions;
}
