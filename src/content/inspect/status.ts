import { formOf } from "../../dom/fields/controls.ts";
import { pathOf } from "../../dom/path.ts";
import type { GuardedForm } from "../../model/requests/guard.ts";
import { t } from "../../platform/i18n.ts";
import type { InspectedForm } from "./api.ts";

export function statusOf(form: InspectedForm): GuardedForm {
  const { profile, spec, container, fields, missingFields, saveControls } = form;
  const fieldsListed = Object.keys(spec.fields).length;
  const fieldsFound = fieldsListed - missingFields.length;
  const status: GuardedForm = {
    profile: profile.name,
    index: profile.forms.indexOf(spec),
    name: spec.name ?? spec.selector,
    state: "not-matched",
    fieldsFound,
    fieldsListed,
    missing: missingFields,
  };
  if (!container) return status;
  const found = { ...status, path: pathOf(container) };
  if (fieldsFound === 0 && !spec.pageRules) return found;
  const onlyWarns = !spec.pageRules && fields.length > 0 && fields.every(({ mode }) => mode === "warn");
  if (profile.mode === "warn" || onlyWarns) return { ...found, state: "warns" };
  const inForm = [container, ...fields.flatMap(({ controls }) => controls)].some(formOf);
  // Where a profile names the Save controls and none is there, the page most likely saves some other way now.
  const savesSeen = spec.submit?.length ? saveControls.length > 0 : inForm;
  if (savesSeen) return { ...found, state: "blocks" };
  return { ...found, state: inForm ? "blocks" : "warns", problem: t("guard_noSaveControl") };
}
