// Asks for the part `mending` ahead of a save. A misfit is told as a save passes, and the page may be gone a moment later.

import { matchesAny } from "../../../dom/access.ts";
import { lineage } from "../../../dom/shadow.ts";
import { memo } from "../../../model/memo.ts";
import type { GuardProfile } from "../../../model/requests/guard.ts";
import { formOf, isControl } from "../../../page/controls.ts";
import type { Form } from "../../../page/form.ts";
import { quietly } from "../background.ts";
import type { Binding } from "../binding/binding.ts";
import { Bindings, lasting } from "../binding/bindings.ts";
import { fieldsMayNotFit, lacksSaveControl } from "../binding/fit.ts";
import { askForPart } from "../late-parts.ts";
import { partIfThere } from "../parts.ts";
import type { LiveMessages } from "./live-messages.ts";
import { formsLostTo, type Misfits, scriptedSaveAround } from "./misfits.ts";

/** Whether any of these elements is in a form that no profile finds, and that may be one which a profile has lost. */
function mayBeInLostForm(elements: Element[], bindings: Bindings): boolean {
  const { page } = bindings;
  const strangers = elements.filter((element) => bindings.around(element).length === 0);
  const forms = new Set<Form>(strangers.map((element) => page.formAt(page.containerOf(element))));
  return [...forms].some((form) => formsLostTo(form, bindings).length > 0);
}

function pageMayNotFit(bindings: Bindings): boolean {
  // Only a drafted Save control is known well enough to be replaced by another.
  const mayNotFit = (form: Binding): boolean =>
    fieldsMayNotFit(form) || (form.spec.traits !== undefined && lacksSaveControl(form));
  return (
    bindings.forms.some((form) => bindings.within(document, form).some(mayNotFit)) ||
    mayBeInLostForm(bindings.page.elementsIn(document).filter(isControl), bindings)
  );
}

/** For the page as it is when a person first uses it. */
export async function loadMendingIfNeeded(profiles: GuardProfile[]): Promise<void> {
  let isNeeded = false;
  quietly(() => (isNeeded = profiles.length > 0 && pageMayNotFit(new Bindings(lasting(profiles)))));
  if (isNeeded) await askForPart("mending");
}

/** For what the page draws later. It looks only at what a person uses. */
export class Foresight {
  readonly #messages: LiveMessages;
  /** A binding lasts from one letter to the next, and so does its fit. */
  readonly #mayNotFit: (form: Binding) => boolean;
  /** Telling whether a form is a lost one takes a search of the page, which is not worth making for each key. */
  readonly #searchedFor = new WeakSet<Element>();

  constructor(messages: LiveMessages, misfits: Misfits) {
    this.#messages = messages;
    this.#mayNotFit = memo((form: Binding) => misfits.mayNotFit(form));
  }

  /** `forms` are those that `used`, a field or a `<form>`, is part of. */
  noteUse(forms: Binding[], used: Element | undefined): void {
    if (partIfThere("mending")) return;
    const isNeeded = forms.length > 0 ? forms.some(this.#mayNotFit) : used && this.#mayBeLost(used);
    if (isNeeded) void askForPart("mending");
  }

  #mayBeLost(used: Element): boolean {
    const place = formOf(used) ?? used;
    if (this.#searchedFor.has(place)) return false;
    this.#searchedFor.add(place);
    return mayBeInLostForm([used], this.#messages.bindings());
  }

  /** A button that says Save, and that no profile lists, may stand for a lost one. */
  notePress(target: Element): void {
    if (partIfThere("mending") || !scriptedSaveAround(target)) return;
    const listed = this.#messages
      .bindings()
      .forms.flatMap(({ spec }) => [...(spec.submit ?? []), ...(spec.ignore ?? [])]);
    if (!lineage(target).some((element) => matchesAny(element, listed))) void askForPart("mending");
  }
}
