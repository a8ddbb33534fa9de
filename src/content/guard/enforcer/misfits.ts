import { closest } from "../../../dom/access.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { isInside, lineage } from "../../../dom/shadow.ts";
import { intentOf } from "../../../meaning/buttons.ts";
import type { Change } from "../../../model/amendment.ts";
import { memo } from "../../../model/memo.ts";
import type { FormSpec } from "../../../model/profile.ts";
import { buttonAround, buttonOf, buttonWords, saysSave } from "../../../page/buttons.ts";
import { isSubmitter } from "../../../page/controls.ts";
import { questionAround } from "../../../page/dialogs.ts";
import { t } from "../../../platform/i18n.ts";
import { quietly } from "../background.ts";
import type { Binding, ProfileForm } from "../binding/binding.ts";
import { bind, controlsOf } from "../binding/binding.ts";
import type { Bindings } from "../binding/bindings.ts";
import type { DeadRule } from "../binding/fit.ts";
import {
  deadRules,
  describeDead,
  describeRenamed,
  lacksSaveControl,
  renamedFields,
  resembles,
} from "../binding/fit.ts";
import { amendmentOf, controlName, reportLapse, selectorFor } from "./amending.ts";
import { nearestTo, neverSaves } from "./routes.ts";

const MOST_NAMED = 3;

/** One way in which a profile's form no longer fits the page. */
interface Misfit {
  text: string;
  change?: Change | undefined;
}

function misfitOfRule({ spec }: Binding, dead: DeadRule): Misfit {
  const { field, name, choice, nearest = "", by } = dead;
  const canRewrite = (spec.dialect ?? "formproof") === "formproof" || (by === "when" && !choice);
  const change: Change = choice ? { replace: name, in: field.key, to: nearest } : { rename: name, to: nearest };
  return { text: describeDead(dead), change: canRewrite ? change : undefined };
}

/** Says, once for each page, when a form is saved that its profile no longer fits. */
export class Misfits {
  #afterClick: ReturnType<typeof setTimeout> | undefined;
  readonly #said = new Set<string>();
  /** The keys that have had a control in this page. One that is missing now merely comes and goes. */
  readonly #seenKeys = memo((_: FormSpec) => new Set<string>());

  noteFields(forms: Binding[]): void {
    for (const { spec, ruled } of forms) for (const { key } of ruled) this.#seenKeys(spec).add(key);
  }

  /** Call when a save is reviewed: the click before it has then not gone unchecked. */
  noteReview(): void {
    clearTimeout(this.#afterClick);
  }

  #say(form: ProfileForm, all: Misfit[], label = t("guard_mend")): void {
    const misfits = all.filter(({ text }) => !this.#said.has(text));
    if (misfits.length === 0) return;
    for (const { text } of misfits) this.#said.add(text);
    const named = misfits.slice(0, MOST_NAMED);
    const changes = named.flatMap(({ change }) => change ?? []);
    const text = [t("guard_notChecked", { profile: form.profile.name }), ...named.map((each) => each.text)].join(" ");
    const mend = changes.length > 0 ? { ...amendmentOf(form, ...changes), label } : undefined;
    reportLapse(
      form,
      { text, tone: "warning", mend },
      named.map((each) => ({ field: "", rule: "", message: each.text, outcome: "let-through" })),
    );
  }

  #inFields(binding: Binding): Misfit[] {
    const renamed = renamedFields(binding).filter(({ key }) => !this.#seenKeys(binding.spec).has(key));
    return [
      ...renamed.map((each) => ({ text: describeRenamed(each), change: { rename: each.key, to: each.to } })),
      // A name with no likeness in the page may be that of a field which comes and goes.
      ...deadRules(binding)
        .filter(({ isClear }) => isClear)
        .map((dead) => misfitOfRule(binding, dead)),
    ];
  }

  /** For forms that were checked, and saved. */
  afterSave(saved: Binding[]): void {
    for (const binding of saved) this.#say(binding, this.#inFields(binding));
  }

  /** For a form that is being saved, and that no profile finds. */
  afterUnknownSave(container: Element, bindings: Bindings): void {
    const isSearch = closest(container, "search, [role=search]") !== null;
    for (const form of isSearch ? [] : bindings.forms) {
      const { selector, name = selector } = form.spec;
      if (selector && bindings.within(document, form).length > 0) continue;
      const binding = bind(form, bindings.page.formAt(container));
      if (!resembles(binding)) continue;
      const lost = selector
        ? [{ text: t("guard_lostForm", { name: name ?? "" }), change: { selector: durableSelector(container) } }]
        : [];
      this.#say(form, [...lost, ...this.#inFields(binding)]);
    }
  }

  /** For a click that was not taken for a save. It was one if the button says so. */
  afterClick(target: Element, bindings: Bindings): void {
    const button = buttonAround(target);
    if (
      !button ||
      isSubmitter(button) ||
      !saysSave(button) ||
      intentOf(buttonWords(button)) !== "save" ||
      questionAround(button)
    )
      return;
    const container = bindings.page.containerOf(button);
    const isItsForm = (binding: Binding): boolean =>
      !lineage(button).some((part) => neverSaves(part, binding.spec)) &&
      (binding.formless
        ? controlsOf(binding).some((control) => isInside(control, container))
        : binding.form.saves.includes(buttonOf(button)));
    const own = nearestTo(button, bindings.onShow()).filter(isItsForm);
    for (const binding of own.filter(lacksSaveControl)) {
      const lost = binding.spec.submit?.join(", ");
      const text = t(lost ? "guard_lostSave" : "guard_noSave", { selector: lost ?? "", name: controlName(button) });
      const misfit: Misfit = { text, change: { add: "submit", entry: selectorFor(button, [binding]) } };
      // The button's handler may go on to submit the form, which is checked.
      this.#afterClick = setTimeout(quietly, 0, () => this.#say(binding, [misfit], t("guard_countAsSave")));
    }
    const isKnown = own.length > 0 || bindings.around(button).some(({ formless }) => !formless);
    if (!isKnown && container !== document.documentElement) this.afterUnknownSave(container, bindings);
  }
}
