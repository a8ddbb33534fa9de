import { attribute, formProperty, matches } from "../access.ts";
import { deepElements } from "../shadow.ts";
import {
  controlType,
  formOf,
  isBox,
  isControl,
  isCustomElement,
  isInside,
  isNativeControl,
  listControls,
  matchesAny,
} from "./controls.ts";
import { focusTargetOf } from "./face.ts";
import { comparableLabel, isGroup, Labels } from "./labels.ts";
import type { Field } from "./value.ts";

const NAMED = "input, select, textarea, fieldset, [role], [contenteditable]";

type Index = Map<string, Element[]>;

function indexBy(elements: Element[], key: (element: Element) => string | null): Index {
  const index = Map.groupBy(elements, (element) => key(element) ?? "");
  index.delete("");
  return index;
}

/** The fields that an element stands for, which may be a control, a group, a wrapper or a web component. */
function fieldsIn(element: Element): Field[] {
  if (isNativeControl(element)) return [{ controls: [element] }];
  const all = listControls(element);
  // Components keep a hidden input for the browser's sake, or show a choice's label in an input of its own.
  const concealed = all.filter((control) => attribute(control, "aria-hidden") === "true");
  const standIns = concealed.map(focusTargetOf).filter((target) => !concealed.includes(target));
  const shown = all.filter((control) => !matches(control, "[hidden], [type=hidden]") && !standIns.includes(control));
  const inner = shown.length > 0 ? shown : all;
  const form = isCustomElement(element) && attribute(element, "name") ? formOf(element) : undefined;
  const formAssociated = form && [...formProperty(form, "elements")].includes(element);
  if (formAssociated || (form && all.length > 1))
    return [{ controls: inner.length > 0 ? inner : [element], component: element }];
  if (isControl(element)) return [{ controls: [element] }];
  // An ARIA widget around a native control is that control's dress.
  const native = inner.filter(isNativeControl);
  return (native.length > 0 ? native : inner).map((control) => ({ controls: [control] }));
}

/** Among other controls, the boxes of one name are still one field, with the text for "Other" if it has that name. */
function joinChoices(fields: Field[]): Field[] {
  const nameOf = ({ controls: [first], component }: Field): string | null =>
    first && !component ? attribute(first, "name") : null;
  const choices = new Set(fields.filter(({ controls }) => controls.every(isBox)).map(nameOf));
  const groups = Map.groupBy(fields, (field) => (choices.has(nameOf(field)) && nameOf(field)) || field);
  return [...groups].map(([key, alike]) =>
    typeof key === "string" ? { controls: alike.flatMap(({ controls }) => controls) } : key,
  );
}

/** Boxes become one field, as does a control with its hidden companion. Other controls are a field each. */
export function toFields(elements: Element[]): Field[] {
  const seen = new Set<Element | undefined>();
  const fields = elements.flatMap(fieldsIn).filter(({ controls: [first] }) => !seen.has(first) && seen.add(first));
  const shown = fields.filter(({ controls }) => controls.some((control) => controlType(control) !== "hidden"));
  if (shown.length === 0) return fields;
  if (shown.length === 1) return shown;
  if (!shown.every(({ controls }) => controls.every(isBox))) return joinChoices(shown);
  return [{ controls: shown.flatMap(({ controls }) => controls), component: shown[0]?.component }];
}

/** Finds the fields of one form or container. It holds what it saw, so drop it once the page may have changed. */
export class FieldFinder {
  readonly labels = new Labels();
  /** Every element of the container, and the controls that belong to it by their `form` attribute. */
  readonly elements: Element[];
  /** Controls, and the groups and web components that may name them. */
  readonly #named: Element[];
  readonly #belongs: (element: Element) => boolean;
  readonly #byName: Index;
  readonly #byId: Index;
  #byLabel: Index | undefined;

  /** With `formless`, what belongs to a form is left out. */
  constructor(container: Element, formless = false) {
    const inside = [...deepElements(container)];
    const isForm = container instanceof HTMLFormElement;
    const owned = isForm ? [...formProperty(container, "elements")] : [];
    const outside = owned.filter((element) => attribute(element, "form") && !isInside(element, container));
    this.elements = [...inside, ...outside];
    this.#belongs = (element) =>
      formless ? !formOf(element) : !isForm || !attribute(element, "form") || formOf(element) === container;
    this.#named = this.elements
      .filter((element) => matches(element, NAMED) || isCustomElement(element))
      .filter(
        (element) => (isControl(element) || isCustomElement(element) || isGroup(element)) && this.#belongs(element),
      );
    this.#byName = indexBy(this.#named, (element) => attribute(element, "name"));
    this.#byId = indexBy(this.#named, (element) => attribute(element, "id"));
  }

  controls(): Element[] {
    return this.#named.filter(isControl);
  }

  /** Every name and id that a key could stand for. */
  keys(): string[] {
    return [...new Set([...this.#byName.keys(), ...this.#byId.keys()])];
  }

  byKey(key: string): Field[] {
    const named = toFields(this.#byName.get(key) ?? []);
    return named.length > 0 ? named : toFields(this.#byId.get(key) ?? []);
  }

  bySelector(selector: string): Field[] {
    return toFields(this.select(selector));
  }

  byLabel(label: string): Field[] {
    const labelled = (element: Element): string => comparableLabel(this.labels.nameOf(element));
    this.#byLabel ??= indexBy(this.#named, labelled);
    const found = this.#byLabel.get(comparableLabel(label)) ?? [];
    // A section may share its heading with one of its fields, and a list of suggestions has its field's label.
    const controls = found.filter((element) => !isGroup(element) && controlType(element) !== "listbox");
    return toFields(controls.length > 0 ? controls : found);
  }

  select(selector: string): Element[] {
    const selectors = [selector];
    return this.elements.filter((element) => matchesAny(element, selectors) && this.#belongs(element));
  }
}
