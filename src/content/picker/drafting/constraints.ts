import { attribute } from "../../../dom/access.ts";
import type { DraftRule } from "../../../model/draft.ts";
import { controlType } from "../../../page/controls.ts";

const TEXT = /^(?:text|search|url|tel|email|password|textarea)$/;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;
/** Frameworks put a limit like this on every field, and nobody types that much. */
const LONGEST_OF_INTEREST = 254;

export function draftRule(ticked: boolean, name: string, ...args: string[]): DraftRule {
  return { name, args, ticked };
}

function lengthRules(control: Element): DraftRule[] {
  const [min = 0, max = 0] = ["minlength", "maxlength"].map((name) =>
    Number.parseInt(attribute(control, name) ?? "", 10),
  );
  // Limits that contradict each other would refuse everything.
  if (min > max) return [];
  return [
    ...(min > 1 ? [draftRule(true, "min_length", String(min))] : []),
    ...(max > 0 && max < LONGEST_OF_INTEREST ? [draftRule(true, "max_length", String(max))] : []),
  ];
}

function numberRules(control: Element): DraftRule[] {
  const [min, max, step] = ["min", "max", "step"].map((name) => attribute(control, name)?.trim().match(DECIMAL)?.[0]);
  const fromZero = Number(min ?? 0) % Number(step ?? 1) === 0 || Number.isInteger(Number(min) / Number(step));
  const rules =
    Number(min) > Number(max) ? [] : [min && draftRule(true, "min", min), max && draftRule(true, "max", max)];
  // Without `step` a browser wants whole numbers, but pages that save by script never find out, and take prices.
  if (attribute(control, "step") === null || Number(step) === 1)
    rules.push(draftRule(fromZero && step !== undefined, "integer"));
  else if (Number(step) > 0 && step) rules.push(draftRule(fromZero, "multiple_of", step));
  return rules.filter((rule) => typeof rule === "object");
}

/** A page works out its date limits anew each day or for each record, so a copy would soon refuse valid dates. */
function dateRules(control: Element): DraftRule[] {
  // Swedish writes the local day as YYYY-MM-DD.
  const today = new Date().toLocaleDateString("sv");
  return Object.entries({ min: "after_or_equal", max: "before_or_equal" }).flatMap(([name, rule]) => {
    const limit = attribute(control, name);
    if (!limit || !/^\d{4}-\d\d-\d\d$/.test(limit)) return [];
    return [draftRule(limit === today, rule, limit === today ? "today" : limit)];
  });
}

function patternRules(control: Element): DraftRule[] {
  const pattern = attribute(control, "pattern");
  // Written between slashes, as in a script, a pattern can match nothing.
  if (
    !pattern ||
    /^\/\^/.test(pattern) ||
    controlType(control) === "textarea" ||
    attribute(control, "multiple") !== null
  )
    return [];
  // This one is often there only to bring up a keypad, on fields that take spaces or decimals.
  if (/^(?:\[0-9\]|\\d)\*$/.test(pattern)) return [draftRule(false, "digits_only")];
  return [draftRule(true, "regex", `/^(?:${pattern})$/v`)];
}

/** The rules that say what a control's own type and attributes say. */
export function constraintRules(control: Element): DraftRule[] {
  const type = controlType(control);
  if (type === "number") return numberRules(control);
  if (type === "date") return dateRules(control);
  if (type === "file") {
    // `accept` only filters the file dialog, and a server may take more.
    const kinds =
      attribute(control, "accept")
        ?.split(/\s*,\s*/)
        .filter(Boolean) ?? [];
    return kinds.length > 0 ? [draftRule(false, "file_type", ...kinds)] : [];
  }
  if (!TEXT.test(type)) return [];
  const email = type === "email" ? [draftRule(true, attribute(control, "multiple") === null ? "email" : "emails")] : [];
  return [...email, ...lengthRules(control), ...patternRules(control)];
}
