import { matchesAny } from "../../dom/access.ts";
import { pathOf } from "../../dom/path.ts";
import type { GuardedForm } from "../../model/requests/guard.ts";
import { buttonWords } from "../../page/buttons.ts";
import { t } from "../../platform/i18n.ts";
import type { Binding } from "../guard/binding/binding.ts";
import { hasFormElement } from "../guard/binding/binding.ts";
import type { BoundField } from "../guard/binding/bound-field.ts";
import { deadRules, describeDead, describeRenamed, lacksSaveControl, renamedFields } from "../guard/binding/fit.ts";
import type { InspectedForm } from "./api.ts";

const MOST_PROBLEMS = 3;

/** The controls of the page that `ignore` selects, by their words. One that is not there goes by its selector. */
function ignoredIn({ spec, form }: Binding): GuardedForm["ignored"] {
  return spec.ignore?.map((selector) => {
    const control = form.page.elementsIn(document).find((element) => matchesAny(element, [selector]));
    return { selector, name: (control && buttonWords(control)) || selector };
  });
}

function isReadOnly({ rules, parts }: BoundField): boolean {
  return rules.length > 0 && parts.every(({ standing }) => standing === "read-only");
}

/** `unique` on a field that does not repeat is meant for data files. It is no fault, and it checks nothing here. */
function uniqueNotes({ ruled }: Binding): string[] {
  const isAlone = (field: BoundField): boolean => !/\*|\[\]/.test(field.key) && field.columns()[0]?.length === 1;
  const fields = ruled.filter((field) => field.rules.some(({ rule }) => rule === "unique") && isAlone(field));
  return fields.map((field) => t("guard_uniqueAlone", { field: field.display() }));
}

export function statusOf({ profile, spec, binding, fields, missingFields }: InspectedForm): GuardedForm {
  const fieldsListed = Object.keys(spec.fields).length;
  const fieldsFound = fieldsListed - missingFields.length;
  const status: GuardedForm = {
    profile: profile.name,
    managed: profile.managed,
    index: profile.forms.indexOf(spec),
    name: spec.name ?? spec.selector,
    state: "not-matched",
    fieldsFound,
    fieldsListed,
    missing: missingFields,
  };
  if (!binding) return status;
  const lacksSave = profile.mode !== "warn" && lacksSaveControl(binding);
  const problems = [
    ...(lacksSave ? [t("guard_noSaveControl")] : []),
    ...renamedFields(binding).map(describeRenamed),
    ...deadRules(binding).map(describeDead),
  ];
  const found = {
    ...status,
    path: pathOf(binding.container),
    ignored: ignoredIn(binding),
    readOnly: binding.fields.filter(isReadOnly).map((field) => field.display()),
    problem: [...problems, ...uniqueNotes(binding)].slice(0, MOST_PROBLEMS).join(" ") || undefined,
  };
  if (fieldsFound === 0 && !spec.pageRules) return found;
  const onlyWarns = !spec.pageRules && fields.length > 0 && fields.every(({ mode }) => mode === "warn");
  // Outside a `<form>` there is then no save that could be stopped.
  const cannotBlock = lacksSave && !hasFormElement(binding);
  if (profile.mode === "warn" || onlyWarns || cannotBlock) return { ...found, state: "warns" };
  return { ...found, state: problems.length > 0 ? "partly" : "blocks" };
}
