import { closest, type Root } from "../../../dom/access.ts";
import { formOf, isBox, isNativeControl, keyOf, lineage, type NativeControl } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { Labels } from "../../../dom/fields/labels.ts";
import { PathFinder } from "../../../dom/path.ts";
import { deepElements, shadowRootOf } from "../../../dom/shadow.ts";
import type { TextControl } from "../../../dom/typing/keyboard.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { INSPECT_API, type InspectApi } from "../../inspect/api.ts";
import type { Choice } from "./choices.ts";
import type { Ruled } from "./facts.ts";
import { Handle } from "./handle.ts";
import { SaveControls } from "./save-control.ts";
import { TextField } from "./text-field.ts";

/** Fields that are saved together, with or without a `<form>`. */
export interface Form {
  fields: TextField[];
  choices: Choice[];
  /** Required fields that cannot be given a made-up value, by name. */
  unfillable: string[];
  save?: Handle<HTMLElement>;
}

export function allRoots(): Root[] {
  return [document, ...[...deepElements(document)].flatMap((element) => shadowRootOf(element) ?? [])];
}

/** A field that people cannot see is a trap for robots, and one behind a dialog is out of reach. */
function isForPeople(control: NativeControl, modal: Element | undefined): boolean {
  const around = lineage(control);
  if (!isReachable(control) || (modal && !around.includes(modal)) || closest(control, "[inert]")) return false;
  if (isBox(control) || control instanceof HTMLSelectElement || control.type === "file") return true;
  const { width, height, right, bottom } = control.getBoundingClientRect();
  const isOffPage = right + scrollX < 0 || bottom + scrollY < -5000;
  return !control.readOnly && width > 2 && height > 2 && !isOffPage && !closest(control, "[aria-hidden=true]");
}

/** Its text is a search among options, and no value of its own. */
const isPicker = (control: Element): boolean => control.role === "combobox" && !control.hasAttribute("list");

export function findForms(): Form[] {
  const elements = [...deepElements(document)];
  const inspected = frameApi<InspectApi>(INSPECT_API)?.inspect() ?? [];
  const allRuled = inspected.flatMap((form) => form.fields.map((field): Ruled => ({ form, field })));
  const ruledBy = Map.groupBy(
    allRuled.filter(({ field }) => !field.combined),
    ({ field }) => field.controls[0],
  );
  const modal = elements.findLast((element) => element instanceof HTMLDialogElement && element.matches(":modal"));
  const controls = elements.filter(isNativeControl).filter((control) => isForPeople(control, modal));
  const saves = new SaveControls(elements, inspected);
  const paths = new PathFinder();
  const labels = new Labels();
  const nameOf = (group: Element[]): string =>
    labels.displayName({ controls: group }) ?? (group[0] && (keyOf(group[0]) ?? group[0].localName)) ?? "";

  function describe(members: NativeControl[]): Form {
    const save = members[0] && saves.for(members[0]);
    const form: Form = { fields: [], choices: [], unfillable: [] };
    if (save instanceof HTMLElement) form.save = new Handle(save, paths);
    for (const group of Map.groupBy(members, (control) => (isBox(control) && control.name) || control).values()) {
      const [control] = group as [NativeControl];
      const ruled = ruledBy.get(control) ?? [];
      if (control.type === "file" || isPicker(control)) {
        if (control.required && !control.value) form.unfillable.push(nameOf(group));
      } else if (isBox(control) || control instanceof HTMLSelectElement) {
        const handles = group.map((member) => new Handle(member, paths)) as Choice["controls"];
        form.choices.push({ name: nameOf(group), controls: handles, ruled });
      } else {
        const field = new TextField(control as TextControl, paths, nameOf(group), ruled);
        field.pairWith(form.fields.slice(-5));
        form.fields.push(field);
      }
    }
    return form;
  }

  return [...Map.groupBy(controls, (control) => formOf(control) ?? saves.for(control)).values()].map(describe);
}
