import { attribute } from "../../../dom/access.ts";
import { classify } from "../../../meaning/purpose/classify.ts";
import { SECRET_PURPOSE } from "../../../meaning/purpose/purposes.ts";
import { controlType, keyOf } from "../../../page/controls.ts";
import type { BoundField } from "../binding/bound-field.ts";

const SECRET_TOKEN = /password|one-time-code|cc-/i;

const wasPassword = new WeakSet<Element>();
const passwordKeys = new Set<string | undefined>();

/** A "show password" button turns the field into a plain one, or draws a plain one in its place. */
export function notePassword(control: Element): void {
  wasPassword.add(control);
  if (keyOf(control)) passwordKeys.add(keyOf(control));
}

export function noteSecret(control: Element): void {
  if (controlType(control) === "password") notePassword(control);
}

function isMasked(control: Element): boolean {
  if (wasPassword.has(control) || passwordKeys.has(keyOf(control))) return true;
  return /disc|circle|square/.test(getComputedStyle(control).getPropertyValue("-webkit-text-security"));
}

function isSecretControl(control: Element, label: string): boolean {
  const [autocomplete, name, id, placeholder] = ["autocomplete", "name", "id", "placeholder"].map(
    (key) => attribute(control, key) ?? undefined,
  );
  noteSecret(control);
  if (isMasked(control) || SECRET_TOKEN.test(autocomplete ?? "")) return true;
  // Either clue is enough: this errs on the side of not sending.
  const clues = [
    { name, id },
    { label, placeholder },
  ];
  return clues.some((clue) => SECRET_PURPOSE.test(classify(clue) ?? ""));
}

/** Whether it is a password or card field, whose value is neither sent nor repeated. */
export function isSecret(field: BoundField): boolean {
  if (field.rules.some(({ rule }) => /credit_card/.test(rule))) return true;
  return field.controls.some((control) => isSecretControl(control, field.display()));
}
