import { plainWords } from "../../../audit/purpose/classify.ts";
import { matches } from "../../../dom/access.ts";
import { formOf, lineage, matchesAny } from "../../../dom/fields/controls.ts";
import { accessibleName } from "../../../dom/name.ts";
import { isRendered } from "../../../dom/rendered.ts";
import type { InspectedForm } from "../../inspect/api.ts";

const BUTTON =
  "button, input:is([type=submit], [type=image], [type=button]), [role=button], a:is([href='#'], [href^='javascript:'], :not([href]))";
const SAVES =
  /\b(?:save|submit|send|sign (?:up|in)|log ?in|register|create|update|subscribe|pay|place order|apply|book|done|ok|go|speichern|\w*senden|abschicken|anmelden|registrieren|enregistrer|envoyer|valider|inscrire|guardar|enviar|registrar\w*)\b|保存|送信|登録/;
/** Never pressed, whatever their type: what they do in the page itself could not be undone. */
const DOES_OTHERWISE =
  /\b(?:delete|remove|discard|cancel|reset|clear|back|previous|draft|(?:log|sign) ?out|loschen|entfernen|abbrechen|zuruck|entwurf|supprimer|annuler|retour|brouillon|eliminar|borrar|cancelar|borrador)\b|削除|キャンセル|戻る|下書き/;

const wordsOf = (button: Element): string => plainWords(accessibleName(button));
const saysSave = (button: Element): boolean => SAVES.test(wordsOf(button));
const submits = (button: Element): boolean => /^(?:submit|image)$/.test((button as HTMLButtonElement).type);

/** Finds what a person would press to save a field. */
export class SaveControls {
  readonly #buttons: Element[];
  readonly #inspected: InspectedForm[];
  readonly #byForm: Map<HTMLFormElement | undefined, Element[]>;
  readonly #looseSaves: Element[];
  readonly #ofForm = new Map<HTMLFormElement, Element | undefined>();

  constructor(elements: Element[], inspected: InspectedForm[]) {
    const ignored = inspected.flatMap(({ spec }) => spec.ignore ?? []);
    this.#inspected = inspected;
    this.#buttons = elements.filter(
      (element) =>
        matches(element, BUTTON) &&
        isRendered(element) &&
        !matches(element, "[formnovalidate], [type=reset]") &&
        !lineage(element).some((part) => matchesAny(part, ignored)) &&
        !DOES_OTHERWISE.test(wordsOf(element)),
    );
    this.#byForm = Map.groupBy(this.#buttons, formOf);
    this.#looseSaves = (this.#byForm.get(undefined) ?? []).filter(saysSave);
  }

  for(control: Element): Element | undefined {
    const around = lineage(control);
    const named = this.#inspected.find(
      ({ container, saveControls }) => container && around.includes(container) && saveControls[0],
    );
    if (named) return named.saveControls.find(isRendered);
    const form = formOf(control);
    if (!form) return this.#nearest(around);
    if (!this.#ofForm.has(form)) {
      const own = this.#byForm.get(form) ?? [];
      const submitters = own.filter(submits);
      // A dialog often has its buttons in a footer, outside the form.
      const outside = (): Element | undefined => this.#nearest(lineage(form).slice(1, 3));
      this.#ofForm.set(form, submitters.find(saysSave) ?? submitters.at(-1) ?? own.find(saysSave) ?? outside());
    }
    return this.#ofForm.get(form);
  }

  #nearest(containers: Element[]): Element | undefined {
    for (const container of containers) {
      const button = this.#looseSaves.find((candidate) => lineage(candidate).includes(container));
      if (button) return button;
    }
    return undefined;
  }
}
