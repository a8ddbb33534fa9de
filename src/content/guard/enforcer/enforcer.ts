import { closest } from "../../../dom/access.ts";
import { isControl, isCustomElement, lineage } from "../../../dom/fields/controls.ts";
import { deepActiveElement } from "../../../dom/shadow.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt, Enforcer, FieldEvent, Gate, Verdict } from "../api.ts";
import { quietly } from "../background.ts";
import type { Binding } from "../binding/binding.ts";
import { editedControls } from "../binding/markup-fields.ts";
import { showNotice } from "../display/notice.ts";
import { announceValidated } from "./announce.ts";
import { hasFocusAt, involves } from "./attention.ts";
import { Referee } from "./referee.ts";
import { notePassword, noteSecret } from "./secrets.ts";
import { Watch } from "./watch.ts";

const TYPING_PAUSE_MS = 400;

function mayBeField(element: Element): boolean {
  return isControl(element) || isCustomElement(element);
}

/** Turns what a person does in the frame into checks. */
export class FrameEnforcer implements Enforcer {
  readonly #gate: Gate;
  readonly #watch: Watch;
  readonly #referee: Referee;
  #lastTarget: WeakRef<Element> | undefined;
  #pressed: WeakRef<Element> | undefined;
  #typingTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(gate: Gate) {
    this.#gate = gate;
    this.#watch = new Watch(gate);
    this.#referee = new Referee(gate, this.#watch);
  }

  judge(attempt: Attempt): Verdict {
    return this.#gate.profiles().length > 0 ? this.#referee.judge(attempt) : "unrelated";
  }

  update(): void {
    this.#watch.forgetBindings();
    quietly(() => this.#watch.refresh());
  }

  observe(event: FieldEvent): void {
    if (this.#gate.profiles().length === 0) return;
    const { kind, target, passwords } = event;
    for (const password of passwords) notePassword(password);
    noteSecret(target);
    // From one keystroke to the next, the form is taken to have the same fields.
    if (this.#lastTarget?.deref() !== target || kind === "left") this.#watch.forgetBindings();
    this.#lastTarget = kind === "left" ? undefined : new WeakRef(target);
    if (kind === "used" || kind === "typed") this.#referee.noteAction(target);
    if (kind === "used") this.#pressed = new WeakRef(target);
    // Leaving a link or a button concerns no field, and is no reason to look for any.
    else if (kind !== "left" || lineage(target).some(mayBeField)) quietly(() => this.#react(event));
  }

  #react({ kind, target, next }: FieldEvent): void {
    const watch = this.#watch;
    const forms = watch.bindings().around(target);
    if (forms.length === 0) return;
    if (kind === "left") this.#left(forms, target, next ?? this.#labelledControl(target));
    else if (kind === "reset") for (const field of forms.flatMap(({ fields }) => fields)) watch.attention.drop(field);
    else this.#edited(forms, target, kind === "typed");
    watch.include(forms);
    // After the page's own handlers, which may tidy the value.
    watch.refreshSoon();
    if (kind !== "reset") this.#announce(forms, target);
  }

  /** A click on a label takes the focus from one control before it gives it to the label's own. */
  #labelledControl(left: Element): Element | undefined {
    const pressed = this.#pressed?.deref();
    const label = pressed && pressed !== left && closest(pressed, "label");
    return (label instanceof HTMLLabelElement && label.control !== left && label.control) || undefined;
  }

  #left(forms: Binding[], target: Element, next: Element | undefined): void {
    // The window lost the focus, and the field keeps it.
    if (!document.hasFocus() && deepActiveElement() === target) return;
    this.#watch.typing = false;
    const line = lineage(target);
    const fields = forms.flatMap((form) => form.fields);
    const own = fields.filter((field) => involves(field, line));
    const isWidget =
      own.length === 0 && line.some((element) => element.role === "combobox" || element.role === "checkbox");
    for (const field of isWidget ? fields.filter((each) => hasFocusAt(each, target)) : own) {
      if (!next || !hasFocusAt(field, next)) this.#watch.attention.add(field);
    }
  }

  #edited(forms: Binding[], target: Element, typed: boolean): void {
    const watch = this.#watch;
    const line = lineage(target);
    editedControls.add(target);
    if (!typed) return;
    // What is being typed now is not what the person asked to save.
    if (this.#referee.dropHolds(forms)) showNotice(t("guard_holdDropped"), "warning");
    for (const { field } of watch.shown) if (involves(field, line)) watch.attention.add(field);
    watch.typing = true;
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => quietly(() => this.#typingPaused(target)), TYPING_PAUSE_MS);
  }

  /** Asks remote checks ahead, so that a save need not wait for them. */
  #typingPaused(target: Element): void {
    const watch = this.#watch;
    const line = lineage(target);
    const bindings = watch.bindings();
    const asking = bindings.around(target).filter(({ profile }) => profile.remotes);
    watch.typing = false;
    if (asking.length === 0 || this.#gate.isComposing()) return;
    watch.check(
      bindings.listings(asking).filter(({ field }) => involves(field, line)),
      "live",
    );
    watch.refreshSoon();
  }

  #announce(forms: Binding[], target: Element): void {
    const watch = this.#watch;
    const line = lineage(target);
    const isTold = ({ spec, fields }: Binding): boolean =>
      Boolean(spec.events) && fields.some((field) => involves(field, line) && watch.attention.has(field));
    for (const form of this.#gate.isComposing() ? [] : forms.filter(isTold)) {
      const tell = (): void =>
        announceValidated(form, "field", watch.check(watch.bindings().listings([form]), "known"));
      setTimeout(quietly, 0, tell);
    }
  }
}
