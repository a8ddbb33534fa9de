import type { Root } from "../dom/access.ts";
import { attribute, contains, matches, queryAll, rootOf } from "../dom/access.ts";
import { isRendered } from "../dom/rendered.ts";
import { deepElements, lineage } from "../dom/shadow.ts";
import { memo } from "../model/memo.ts";
import { buttonsAmong, saysSave } from "./buttons.ts";
import { controlType, formOf, isBox, isControl, isDisabled } from "./controls.ts";
import { DIALOG } from "./dialogs.ts";
import { Field } from "./field.ts";
import { Folds } from "./folds.ts";
import { Form } from "./form.ts";
import { Labels } from "./labels.ts";
import { deletionTest } from "./rows.ts";
import { widgetOf } from "./widgets/index.ts";

/**
 * What a person can do with a control. `folded` is behind a tab or in a closed section, which they can open, and
 * `hidden` is out of sight for any other reason, such as a condition. `deleted` is in a row marked for deletion.
 */
export type Standing = "usable" | "folded" | "read-only" | "hidden" | "inert" | "disabled" | "deleted";

const MODAL = `:is(${DIALOG}):is(:modal, [aria-modal=true], .modal, :focus-within)`;
const BOUNDARY = "dialog, [role=dialog], [role=form], [role=search], search, header, nav, body";

/** `readonly` does nothing to a list or a box. */
function isReadOnly(control: Element): boolean {
  // Two attributes are read faster than the selector is matched.
  if (attribute(control, "readonly") === null && attribute(control, "aria-readonly") === null) return false;
  const fixed =
    "[aria-readonly=true], :is(textarea, input:not([type=checkbox], [type=radio], [type=file], [type=range], [type=hidden]))[readonly]";
  return matches(control, fixed);
}

/**
 * One reading of the page. The guard, the draft and the probe take their forms, fields and Save controls from it, and
 * the audit what is usable. It keeps each part that it has read, so drop it once the page may have changed.
 */
export class Page {
  readonly labels = new Labels();
  readonly folds = new Folds();
  /** Every element below a scope, through shadow roots. */
  readonly elementsIn = memo((scope: Element | Document) => [...deepElements(scope)]);
  readonly formAt = memo((container: Element) => new Form(this, container));
  readonly #deletionTest = memo(deletionTest);
  readonly #inertParts = memo((root: Root) => {
    const parts = queryAll(root, "[inert]");
    return parts.length > 0 && this.#isBehindModal(document) ? [] : parts;
  });
  /** Libraries make the page inert behind their dialogs, which says nothing of the form that a dialog asks about. */
  readonly #isBehindModal = memo((page: Document) => queryAll(page, MODAL).some(isRendered));
  #looseFields: Form | undefined;
  #aroundSaves: Set<Element> | undefined;
  readonly #isRendered: typeof isRendered;

  /** Whoever knows already which elements are rendered can spare it the asking. */
  constructor(knownAsRendered = isRendered) {
    this.#isRendered = knownAsRendered;
  }

  /** The fields that are in no `<form>`, taken together. */
  get looseFields(): Form {
    this.#looseFields ??= new Form(this, document.documentElement, true);
    return this.#looseFields;
  }

  isDeleted(control: Element): boolean {
    return this.#deletionTest(rootOf(control))(control);
  }

  standingOf(control: Element): Standing {
    const dressed = widgetOf(control);
    const face = dressed?.face ?? control;
    if (isDisabled(control)) return "disabled";
    if (this.isDeleted(control)) return "deleted";
    const isFixed = !dressed?.widget.picks && isReadOnly(control);
    if (!this.#isRendered(face)) {
      if (controlType(face) === "hidden" || !this.folds.around(face)) return "hidden";
      return isFixed ? "read-only" : "folded";
    }
    return this.#isInert(face) ? "inert" : isFixed ? "read-only" : "usable";
  }

  #isInert(element: Element): boolean {
    const root = rootOf(element);
    if (this.#inertParts(root).some((part) => contains(part, element))) return true;
    return root instanceof ShadowRoot && this.#isInert(root.host);
  }

  /** The `<form>` that an element belongs to, else the smallest box that holds it and a Save button. */
  containerOf(element: Element): Element {
    const form = formOf(element);
    if (form) return form;
    this.#aroundSaves ??= new Set(
      buttonsAmong(this.elementsIn(document))
        .filter((button) => !formOf(button) && saysSave(button))
        .flatMap((button) => lineage(button).slice(1)),
    );
    return (
      lineage(element).find((at) => this.#aroundSaves?.has(at) || matches(at, BOUNDARY)) ?? document.documentElement
    );
  }

  /** Every form that has a field, with or without a `<form>`. */
  forms(): Form[] {
    const controls = this.elementsIn(document).filter((each) => isControl(each) && controlType(each) !== "hidden");
    const containers = new Set(controls.map((control) => this.containerOf(control)));
    return [...containers].map(this.formAt).filter((form) => form.ownFields.length > 0);
  }

  /** The field that one control is, or is a part of. */
  fieldOf(control: Element): Field {
    const name = isBox(control) && attribute(control, "name");
    const group = name ? this.formAt(this.containerOf(control)).byKey(name) : [];
    return group.find(({ controls }) => controls.includes(control)) ?? new Field(this, [control]);
  }
}
