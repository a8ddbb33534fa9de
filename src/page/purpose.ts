import { attribute } from "../dom/access.ts";
import { classify, type Purpose, type PurposeClues } from "../meaning/purpose/classify.ts";
import { controlType } from "./controls.ts";
import type { Field } from "./field.ts";

/** What a control's markup says of its purpose. */
export function cluesOf(control: Element): PurposeClues {
  const [autocomplete, name, id, placeholder] = ["autocomplete", "name", "id", "placeholder"].map(
    (key) => attribute(control, key) ?? undefined,
  );
  return { type: controlType(control), autocomplete, name, id, placeholder };
}

/** What a field is for. As a method of `Field` it would bring the whole vocabulary into every guarded page. */
export function purposeOf({ controls: [control], label }: Field): Purpose | undefined {
  return classify({ ...cluesOf(control), label });
}
