import { classify, type Purpose } from "../../../audit/purpose/classify.ts";
import { autofillToken } from "../../../audit/purpose/purposes.ts";
import { attribute, formProperty, matches } from "../../../dom/access.ts";
import { controlType, formOf, isBox, lineage } from "../../../dom/fields/controls.ts";
import { focusTargetOf } from "../../../dom/fields/face.ts";
import { type Field, isBlank, readValue } from "../../../dom/fields/value.ts";
import { compile } from "../../../engine/compile.ts";
import type { DraftRule } from "../../../model/draft.ts";
import { translate } from "../../../platform/i18n.ts";
import { phones } from "../../../rules/phones.ts";
import { constraintRules, draftRule } from "./constraints.ts";
import { LOOSE, ONE_EMAIL, OPTIONAL, REQUIRED } from "./words.ts";

const FREE_TEXT = /name$|^(?:email|tel|organization|street-address|city)$/;
const TYPED = /^(?:text|tel|url|textbox)$/;

export function purposeOf({ found, label }: { found: Field[]; label: string }): Purpose | undefined {
  const control = found[0]?.controls[0];
  if (!control) return undefined;
  const [autocomplete, name, id, placeholder] = ["autocomplete", "name", "id", "placeholder"].map(
    (key) => attribute(control, key) ?? undefined,
  );
  return classify({ type: controlType(control), autocomplete, name, id, placeholder, label });
}

function isRequired({ controls, component }: Field, label: string): boolean {
  const group = controls
    .filter(isBox)
    .flatMap((box) => lineage(box).find((at) => matches(at, "[role=radiogroup]")) ?? []);
  const parts = [...controls, ...controls.map(focusTargetOf), ...group, ...(component ? [component] : [])];
  if (OPTIONAL.test(label)) return false;
  if (parts.some((part) => matches(part, "[required], [aria-required=true]"))) return true;
  // Two asterisks point at a footnote.
  return REQUIRED.test(label) || label.match(/[*＊]/g)?.length === 1;
}

/** Purposes are read from words, so a rule is ticked only where the field can hardly be for anything else. */
function purposeRules(field: Field, control: Element, label: string): DraftRule[] {
  if (!TYPED.test(controlType(control))) return [];
  const token = autofillToken(attribute(control, "autocomplete") ?? "");
  const hints = `${label} ${attribute(control, "placeholder") ?? ""}`;
  const region = /^[a-z]{2,3}-([a-z]{2})$/i.exec(document.documentElement.lang)?.[1]?.toUpperCase();
  switch (purposeOf({ found: [field], label })) {
    case "email":
      return [draftRule(ONE_EMAIL.test(label) && !LOOSE.test(hints) && !/[,;]/.test(hints), "email")];
    case "iban":
      return [draftRule(/^IBAN[\s*:]*$/.test(label), "iban")];
    case "cc-number":
      // A card number split over four boxes has the same token on each.
      return [draftRule(token === "cc-number" && !(Number(attribute(control, "maxlength") ?? 16) < 16), "credit_card")];
    case "url":
      return [draftRule(false, "url")];
    case "tel":
      return region ? [draftRule(false, "phone", region)] : [];
    case "postal-code":
      return region ? [draftRule(false, "postal_code", region)] : [];
    case "cc-csc":
    case "pin":
      return [draftRule(false, "digits_only")];
    default:
      return [];
  }
}

/** Drops a rule that the engine refuses. Unticks one that refuses what the field holds and the browser accepts. */
function tried(draft: DraftRule, field: Field): DraftRule[] {
  try {
    const validator = compile(
      { field: [{ rule: draft.name, args: draft.args }] },
      { translate, phones, now: () => new Date() },
    );
    const value = readValue(field);
    const refuses = draft.ticked && !isBlank(value) && !validator.validate({ field: value }).valid;
    const disproved = refuses && !field.controls.some((control) => matches(control, ":invalid"));
    return [disproved ? { ...draft, ticked: false } : draft];
  } catch {
    return [];
  }
}

function isValidatedNatively(control: Element): boolean {
  const form = formOf(control);
  return form !== undefined && !formProperty(form, "noValidate");
}

export function rulesFor(field: Field, label: string): DraftRule[] {
  const [control] = field.controls;
  if (!control) return [];
  const formats =
    field.controls.length > 1 ? [] : [...purposeRules(field, control, label), ...constraintRules(control)];
  // Patterns for names and the like often refuse real ones, which nobody notices while the browser ignores them.
  const isDoubtful = FREE_TEXT.test(purposeOf({ found: [field], label }) ?? "") && !isValidatedNatively(control);
  const distinct = [...new Map(formats.map((draft) => [draft.name, draft])).values()].map((draft) =>
    isDoubtful && draft.name === "regex" ? { ...draft, ticked: false } : draft,
  );
  const rules = [draftRule(isRequired(field, label), "required"), ...distinct.flatMap((draft) => tried(draft, field))];
  // Nobody could mend a field that the page fills in.
  const isFixed = field.controls.length === 1 && matches(control, "[readonly], [aria-readonly=true]");
  return isFixed ? rules.map((rule) => ({ ...rule, ticked: false })) : rules;
}
