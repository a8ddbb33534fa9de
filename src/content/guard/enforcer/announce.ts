import type { Binding } from "../binding/binding.ts";
import { isFailure, type Outcome } from "./outcome.ts";

/** Firefox keeps a content script's objects from the page, unless they are copied over. */
declare const cloneInto: ((value: object, scope: Window) => object) | undefined;

let announcing = false;

/** Tells the page of a form's state, where the profile asks for that. `outcomes` are of all its fields. */
export function announceValidated({ container }: Binding, trigger: "field" | "save", outcomes: Outcome[]): void {
  // A listener may itself try to save.
  if (announcing) return;
  const byName = Map.groupBy(outcomes.filter(isFailure), ({ field }) => field.name);
  const errors = Object.fromEntries([...byName].map(([name, failures]) => [name, failures.map(({ error }) => error)]));
  const facts = { trigger, valid: byName.size === 0, errors };
  const detail = typeof cloneInto === "function" ? cloneInto(facts, window) : facts;
  announcing = true;
  EventTarget.prototype.dispatchEvent.call(
    container,
    new CustomEvent("formproof:validated", { detail, bubbles: true }),
  );
  announcing = false;
}
