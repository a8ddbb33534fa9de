import { isInside, lineage } from "../../../dom/shadow.ts";
import { intentOf } from "../../../meaning/buttons.ts";
import type { Change, Mend } from "../../../model/amendment.ts";
import { memo } from "../../../model/memo.ts";
import type { FormSpec } from "../../../model/profile.ts";
import { isSearchForm } from "../../../page/asides.ts";
import { buttonAround, buttonOf, buttonWords, saysSave } from "../../../page/buttons.ts";
import { isSubmitter } from "../../../page/controls.ts";
import { questionAround } from "../../../page/dialogs.ts";
import { t } from "../../../platform/i18n.ts";
import { quietly } from "../background.ts";
import type { Binding, ProfileForm } from "../binding/binding.ts";
import { bind, controlsOf } from "../binding/binding.ts";
import type { Bindings } from "../binding/bindings.ts";
import type { DeadRule } from "../binding/fit.ts";
import { deadRules, describeDead, lacksSaveControl } from "../binding/fit.ts";
import { buttonMends } from "../mending/buttons.ts";
import { fieldMends } from "../mending/fields.ts";
import { formMends, resemblance } from "../mending/form.ts";
import { describeMend } from "../mending/wording.ts";
import { amendmentOf, controlName, listingOf, reportLapse } from "./amending.ts";
import { nearestTo, neverSaves } from "./routes.ts";

const MOST_NAMED = 3;

/** One way in which a profile's form no longer fits the page. */
interface Misfit {
  text: string;
  change?: Change | undefined;
}

function misfitOf(mend: Mend): Misfit {
  return { text: describeMend(mend), change: mend.change };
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
    // The button changes only what the notice names. The popup shows the rest.
    const named = misfits.slice(0, MOST_NAMED);
    const changes = named.flatMap(({ change }) => change ?? []);
    const text = [
      t("guard_notChecked", { profile: form.profile.name }),
      ...named.map((each) => each.text),
      ...(misfits.length > named.length ? [t("guard_moreInPopup")] : []),
    ].join(" ");
    const mend = changes.length > 0 ? { ...amendmentOf(form, ...changes), label } : undefined;
    reportLapse(
      form,
      { text, tone: "warning", mend },
      named.map((each) => ({ field: "", rule: "", message: each.text, outcome: "let-through" })),
    );
  }

  #inFields(binding: Binding): Misfit[] {
    const mends = fieldMends(binding, (key) => this.#seenKeys(binding.spec).has(key));
    const isMended = (key: string): boolean => mends.some(({ change }) => "rename" in change && change.rename === key);
    return [
      ...mends.map(misfitOf),
      // A name with no likeness in the page may be that of a field which comes and goes.
      ...deadRules(binding)
        .filter(({ isClear, name }) => isClear && !isMended(name))
        .map((dead) => misfitOfRule(binding, dead)),
    ];
  }

  /** For forms that were checked, and saved. */
  afterSave(saved: Binding[]): void {
    for (const binding of saved) this.#say(binding, this.#inFields(binding));
  }

  /** For a form that is being saved, and that no profile finds. */
  afterUnknownSave(container: Element, bindings: Bindings): void {
    const sent = bindings.page.formAt(container);
    for (const form of isSearchForm(sent) ? [] : bindings.forms) {
      if (form.spec.selector && bindings.within(document, form).length > 0) continue;
      const binding = bind(form, sent);
      if (resemblance(binding, 1) > 0)
        this.#say(form, [...formMends(binding).map(misfitOf), ...this.#inFields(binding)]);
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
      const listing = listingOf(button, "submit", [binding]);
      // A drafted control that this one clearly follows goes. One that was written by hand may be on other pages.
      const swaps = binding.spec.traits ? buttonMends(binding).map(({ change }) => change) : [];
      const misfit: Misfit = {
        text,
        change: swaps.find((each) => "swap" in each && each.to === listing.entry) ?? listing,
      };
      // The button's handler may go on to submit the form, which is checked.
      this.#afterClick = setTimeout(quietly, 0, () => this.#say(binding, [misfit], t("guard_countAsSave")));
    }
    const isKnown = own.length > 0 || bindings.around(button).some(({ formless }) => !formless);
    if (!isKnown && container !== document.documentElement) this.afterUnknownSave(container, bindings);
  }
}
