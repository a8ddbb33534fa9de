import { attribute, attributesOf, queryAll, writeAttribute } from "../dom/access.ts";
import { isRendered } from "../dom/rendered.ts";
import { lineage } from "../dom/shadow.ts";
import type { NativeControl } from "./controls.ts";

const BUTTONS = "button, input:is([type=submit], [type=image], [type=button])";
const FREEZES = ["disabled", "readonly", "inert"];
const LOCK_ATTRIBUTE = /^(?:disabled|inert|aria-disabled|aria-busy|value|data-.*)$/;
const LOCK_FLAG = /^(?:disabled|data-(?:is-)?(?:sent|submitt\w+|busy|locked|saving|sending|loading|processing))$/;
const LOCK_CLASS = /load|busy|submit|sav(?:e|ing)|send|disabl|process|pending|lock|wait/i;
const HIDES = ["hidden", "style", "class"];
const MOST_BUTTONS = 100;

type Attributes = Map<string, string>;
/** An attribute to write, or with no value to remove. */
type Write = [element: Element, name: string, value: string | undefined];

function write([element, name, value]: Write): Write {
  const before = attribute(element, name) ?? undefined;
  writeAttribute(element, name, value ?? null);
  return [element, name, before];
}

function plainCaption(element: Element): string | undefined {
  return element instanceof HTMLButtonElement && !element.firstElementChild ? element.textContent : undefined;
}

function unlocking(element: Element, before: Attributes): Write[] {
  const now = attributesOf(element);
  const had = before.get("class")?.split(/\s+/) ?? [];
  const classes = now.get("class")?.split(/\s+/) ?? [];
  const kept = classes.filter((name) => had.includes(name) || !LOCK_CLASS.test(name));
  const names = [...new Set([...now.keys(), ...before.keys()])].filter(
    (name) => LOCK_ATTRIBUTE.test(name) && before.get(name) !== now.get(name),
  );
  // What the page has enabled since stays so.
  const writes = names
    .filter((name) => !FREEZES.includes(name) || now.has(name))
    .map((name): Write => [element, name, before.get(name)]);
  return kept.length < classes.length ? [...writes, [element, "class", kept.join(" ")]] : writes;
}

/** A form and its buttons as a person found them, before the page could start its "saving" state. */
export class FormState {
  readonly #form: Element;
  readonly #parts: [Element, Attributes, caption: string | undefined][];
  readonly #frozen: Set<Element>[];
  /** The form and the boxes around it, if it was on show. */
  readonly #shownBy: [Element, Attributes][];
  readonly #hiddenValues: string;

  /** With `isLate`, the page may have locked it already. */
  constructor(form: Element, used: Element | undefined, isLate: boolean) {
    const found = (element: Element): Attributes =>
      new Map([...attributesOf(element)].filter(([name]) => !isLate || !LOCK_FLAG.test(name)));
    const parts = new Set([form, ...queryAll(form, BUTTONS).slice(-MOST_BUTTONS), ...(used ? [used] : [])]);
    this.#form = form;
    this.#parts = [...parts].map((element) => [element, found(element), plainCaption(element)]);
    this.#frozen = FREEZES.map((name) => new Set(queryAll(form, `[${name}]`)));
    this.#shownBy = isRendered(form) ? lineage(form).map((box) => [box, attributesOf(box)]) : [];
    this.#hiddenValues = this.#readHidden();
  }

  #readHidden(): string {
    return JSON.stringify(
      queryAll(this.#form, "input[type=hidden], [hidden][name]").map((each) => (each as NativeControl).value),
    );
  }

  /** Whether the page has filled hidden fields since. */
  get isPrepared(): boolean {
    return this.#hiddenValues !== this.#readHidden();
  }

  /** What would unfreeze the fields and show the form again. */
  #thawing(): Write[] {
    const thawing = FREEZES.flatMap((name, index) =>
      queryAll(this.#form, `[${name}]`).flatMap((each): Write[] =>
        this.#frozen[index]?.has(each) ? [] : [[each, name, undefined]],
      ),
    );
    const hiders = isRendered(this.#form) ? [] : this.#shownBy;
    return [
      ...thawing,
      ...hiders.flatMap(([box, before]) => HIDES.map((name): Write => [box, name, before.get(name)])),
    ];
  }

  /** Takes back the page's flags, and with `whole` its freezing or hiding of the fields. Returns the function that undoes that. */
  restore(whole: boolean): () => void {
    const flags = this.#parts.flatMap(([element, before]) => unlocking(element, before));
    const undo = [...flags, ...(whole ? this.#thawing() : [])].map(write).reverse();
    return () => undo.forEach(write);
  }

  /** Takes back a "Saving…" on the buttons. */
  restoreCaptions(): void {
    for (const [element, , caption] of this.#parts)
      if (caption !== undefined && (plainCaption(element) ?? caption) !== caption) element.textContent = caption;
  }
}
