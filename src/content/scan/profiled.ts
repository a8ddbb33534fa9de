import type { DeadReference, MissingPart, RuleFailure } from "../../audit/check.ts";
import type { Control, PageNode } from "../../model/snapshot.ts";
import type { TakenSnapshot } from "../../page/snapshot/take.ts";
import { frameApi } from "../../platform/frame-api.ts";
import { INSPECT_API, type InspectApi, type InspectedField, type InspectedForm } from "../inspect/api.ts";

export interface Profiled {
  profileRules: Map<PageNode, string[]>;
  ruleFailures: RuleFailure[];
  missingParts: MissingPart[];
  deadReferences: DeadReference[];
  formsFound: string[];
}

function addField(found: Profiled, snapshot: TakenSnapshot, profile: string, field: InspectedField): void {
  const nodes = field.controls.flatMap((control) => snapshot.nodeOf(control) ?? []);
  const rules = field.rules.map(({ rule, args }) => (args.length > 0 ? `${rule}:${args.join(",")}` : rule));
  for (const node of nodes) found.profileRules.set(node, [...(found.profileRules.get(node) ?? []), ...rules]);
  const [at] = nodes;
  const [failure] = field.failures;
  if (!at || !failure) return;
  const untouched = field.empty && !(at as Partial<Control>).touched && at.attributes.get("aria-invalid") !== "true";
  found.ruleFailures.push({ at, profile, rule: failure.rule, message: failure.message, untouched });
}

function addForm(found: Profiled, snapshot: TakenSnapshot, form: InspectedForm): void {
  const { spec, container } = form;
  const profile = form.profile.name;
  const formKey = `${form.profile.forms.indexOf(spec)} ${profile}`;
  const at = (container && snapshot.nodeOf(container)) ?? snapshot.root;
  if (!container) {
    const name = spec.name ?? spec.selector ?? Object.keys(spec.fields).slice(0, 3).join(", ");
    // A form that lists nothing only switches on the page's own rules, wherever there are any.
    if (name) found.missingParts.push({ at, profile, kind: "form", name, formKey });
    return;
  }
  found.formsFound.push(formKey);
  for (const name of form.missingFields) found.missingParts.push({ at, profile, kind: "field", name });
  for (const name of form.missingSaves) found.missingParts.push({ at, profile, kind: "submit", name });
  for (const { field, by, name, choice, nearest } of form.deadRules()) {
    const [node = at, list] = [field.controls[0], choice?.controls[0]].map(
      (control) => control && snapshot.nodeOf(control),
    );
    found.deadReferences.push({ at: node, profile, key: field.key, by, name, nearest, choice: choice && (list ?? at) });
  }
  for (const field of form.fields) addField(found, snapshot, profile, field);
}

/** What the profiles that cover this frame make of it. Their script is here only if there are any. */
export function profiledPartsOf(snapshot: TakenSnapshot, withProfiles: boolean): Profiled {
  const found: Profiled = {
    profileRules: new Map(),
    ruleFailures: [],
    missingParts: [],
    deadReferences: [],
    formsFound: [],
  };
  const inspector = withProfiles ? frameApi<InspectApi>(INSPECT_API) : undefined;
  const forms = inspector?.inspect() ?? [];
  for (const form of forms) addForm(found, snapshot, form);
  const inUse = new Set(forms.flatMap(({ container, profile }) => (container ? profile.name : [])));
  for (const part of found.missingParts) part.otherFormFound = part.kind === "form" && inUse.has(part.profile);
  return found;
}
