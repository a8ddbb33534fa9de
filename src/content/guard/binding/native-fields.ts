import { isNativeControl, keyOf, type NativeControl } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import type { FieldFinder } from "../../../dom/fields/finder.ts";
import { readValue } from "../../../dom/fields/value.ts";
import type { FieldError } from "../../../engine/types.ts";
import type { Profile } from "../../../model/profile.ts";
import { fill } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";
import { safeRegex } from "../../../rules/regex/index.ts";
import type { BoundField } from "./bound-field.ts";
import { memoize } from "./memoize.ts";

// `customError` is left out: a page clears that in the very handlers that a blocked save would keep from running.
const RULES = [
  ["badInput", "type"],
  ["valueMissing", "required"],
  ["typeMismatch", "type"],
  ["patternMismatch", "regex"],
  ["tooShort", "min_length"],
  ["tooLong", "max_length"],
  ["rangeUnderflow", "min"],
  ["rangeOverflow", "max"],
  ["stepMismatch", "multiple_of"],
] as const;
const TAKES_PATTERN = /^(?:text|search|url|tel|email|password)$/;

const compiledPattern = memoize((pattern: string) => {
  try {
    new RegExp(pattern, "v");
    return safeRegex(`^(?:${pattern})$`, "v");
  } catch {
    // Browsers ignore a pattern that does not parse.
    return undefined;
  }
});

/** The browser's own test could hang on a pattern that the page, with `novalidate`, never runs. */
function breaksPattern(control: NativeControl): boolean {
  if (!(control instanceof HTMLInputElement) || !TAKES_PATTERN.test(control.type)) return false;
  const pattern = control.pattern && control.value ? compiledPattern(control.pattern) : undefined;
  const values = control.type === "email" && control.multiple ? control.value.split(",") : [control.value];
  return values.some((value) => pattern?.run(value) === false);
}

function nativeErrors(control: NativeControl, { messages = {} }: Profile, display: () => string): FieldError[] {
  if (!control.willValidate) return [];
  const broken = RULES.find(([flag]) => (flag === "patternMismatch" ? breaksPattern(control) : control.validity[flag]));
  if (!broken) return [];
  const rule = broken[1] === "type" ? control.type : broken[1];
  const replacement = messages[rule] ?? messages["*"];
  // The profile's message may speak of a rule's arguments, which a constraint does not have.
  if (replacement && !/\{\d\}/.test(replacement)) return [{ rule, message: fill(replacement, { field: display() }) }];
  const message = rule === "regex" ? `${t("guard_pattern")} ${control.title}`.trim() : control.validationMessage;
  return [{ rule, message }];
}

/** The container's controls, checked against the constraints that HTML gives them. */
export function nativeFields(profile: Profile, finder: FieldFinder): BoundField[] {
  const groups = Map.groupBy(finder.controls().filter(isNativeControl), (control) =>
    control.type === "radio" && control.name ? control.name : control,
  );
  return [...groups.values()].map((controls, place) => {
    const name = controls.map(keyOf)[0] ?? "";
    const display = (): string => finder.labels.displayName({ controls }) ?? name;
    return {
      name,
      id: `native ${name} ${place}`,
      source: "native",
      controls,
      combined: false,
      mode: profile.mode ?? "block",
      rules: [],
      display,
      isActive: () => controls.some(isReachable),
      values: () => [readValue({ controls })],
      check: () => controls.flatMap((control) => nativeErrors(control, profile, display)).slice(0, 1),
    };
  });
}
