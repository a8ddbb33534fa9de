import { helpFor } from "../../../model/profile.ts";
import { shortened } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";
import type { Message } from "../display/tip.ts";
import { blocks, type Failure, isFailure, type Outcome } from "./outcome.ts";
import { isSecret } from "./secrets.ts";

const LONGEST_QUOTE = 30;

export function messageOf(failure: Failure): Message {
  const { field, error, memory } = failure;
  const message = {
    label: field.display(),
    text: error.message,
    help: helpFor(field.spec, error.rule),
    tone: blocks(failure) ? ("error" as const) : ("warning" as const),
  };
  if (!memory) return { ...message, controls: field.controls };
  const value = isSecret(field) ? "…" : shortened(String(memory.value), LONGEST_QUOTE);
  return { ...message, controls: [memory.place], label: t("guard_remembered", { field: message.label, value }) };
}

/** One failure for each field, a blocking one if there is one, in the order of the page. */
export function firstFailures(outcomes: Outcome[]): Failure[] {
  const byControl = Map.groupBy(outcomes.filter(isFailure), ({ field, memory }) => memory ?? field.controls[0]);
  const failures = [...byControl.values()].map((alike) => alike.find(blocks) ?? (alike[0] as Failure));
  if (failures.length < 2) return failures;
  const elements = [...new Set(failures.map(({ binding }) => binding.form))].flatMap((form) => form.elements);
  const places = new Map<Element | undefined, number>(elements.map((element, place) => [element, place]));
  const placeOf = ({ field }: Failure): number => places.get(field.controls[0]) ?? 0;
  return failures.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The class names that the profile asks for. A failure wins where a control has several checks. */
export function classesOf(outcomes: Outcome[]): Map<Element, string> {
  const passesFirst = [...outcomes.filter((outcome) => !outcome.error), ...outcomes.filter(isFailure)];
  return new Map(
    passesFirst.flatMap(({ binding, field, error }) => {
      const names = binding.spec.classes?.[error ? "invalid" : "valid"];
      return binding.spec.classes ? field.controls.map((control) => [control, names ?? ""] as const) : [];
    }),
  );
}
