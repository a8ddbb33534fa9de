import { attribute, formProperty, queryAll } from "../../../dom/access.ts";
import { lineage } from "../../../dom/shadow.ts";
import { hasFocus } from "../../../dom/typing/events.ts";
import type { TextControl } from "../../../dom/typing/keyboard.ts";
import type { TextField } from "../form/text-field.ts";
import type { Traffic } from "../seal/frame-seal.ts";
import { ERROR_NAME, type Shown } from "./messages.ts";
import { describersOf } from "./ties.ts";

export interface FieldState {
  value: string;
  /** Each way in which the field is marked as wrong: `validity`, `aria-invalid`, or a class name after a dot. */
  marks: string[];
  describers: Element[];
  hasFocus: boolean;
  /** Its `aria-label`, `aria-description` and `title`, in which a page may put an error too. */
  spoken: string;
}

/** The page, once it has reacted to typing or to a save. */
export interface Observation extends Traffic {
  fields: Map<TextField, FieldState>;
  texts: Shown[];
  focusedArea: Element[];
  isSaveDisabled: boolean;
}

const WRAPPER_DEPTH = 4;
const OTHER_FIELDS = "input:not([type=hidden]), select, textarea";

/** The control and the elements around it that hold no other field. */
function wrappersOf(control: Element): Element[] {
  const line = lineage(control).slice(0, WRAPPER_DEPTH);
  const end = line.findIndex(
    (part) => part instanceof HTMLFormElement || part === document.body || queryAll(part, OTHER_FIELDS).length > 1,
  );
  return end < 0 ? line : line.slice(0, end);
}

/** Under `novalidate`, or outside a form, the browser's verdict stops nothing and so is not the page's answer. */
export function isCheckedByBrowser({ form }: TextControl): boolean {
  return form !== null && !formProperty(form, "noValidate");
}

export function stateOf({ element }: TextField): FieldState {
  const wrappers = wrappersOf(element);
  const classes = wrappers.flatMap((part) => [...part.classList]).filter((name) => ERROR_NAME.test(name));
  const isAriaInvalid = wrappers.some((part) => !/^(?:false|)$/.test(attribute(part, "aria-invalid") ?? ""));
  const isEnforced = element.validity.customError || isCheckedByBrowser(element);
  return {
    value: element.value,
    marks: [
      ...(isEnforced && !element.validity.valid ? ["validity"] : []),
      ...(isAriaInvalid ? ["aria-invalid"] : []),
      ...classes.map((name) => `.${name}`),
    ],
    describers: describersOf(element),
    hasFocus: hasFocus(element),
    spoken: ["aria-label", "aria-description", "title"].map((key) => attribute(element, key)).join(),
  };
}

/** Equal for two observations in which the page gives the same answer. */
export function gistOf({ fields, texts, isSaveDisabled }: Observation): string {
  const errors = texts.filter(({ isError }) => isError).map(({ text }) => text);
  return JSON.stringify([[...fields.values()].map(({ value, marks }) => [value, marks]), errors, isSaveDisabled]);
}
