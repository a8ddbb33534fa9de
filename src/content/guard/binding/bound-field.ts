import type { Field, FieldValue } from "../../../dom/fields/value.ts";
import type { FieldError, FormField, RunOptions } from "../../../engine/types.ts";
import type { Mode } from "../../../model/profile.ts";

export type CheckOptions = Pick<RunOptions, "knownAnswer" | "quoteValues">;

/** A field of the page, joined to the rules that it must pass. */
export interface BoundField extends Field {
  /** The key with its row filled in. */
  name: string;
  /** Tells it from the form's other fields, and stays the same when the page draws it anew. */
  id: string;
  /** Whether its rules come from the profile, from the page's markup or from native constraints. */
  source: "profile" | "markup" | "native";
  combined: boolean;
  mode: Mode;
  rules: FormField["rules"];
  display(): string;
  /** False while a person cannot reach it, unless the profile wants it checked even so. */
  isActive(): boolean;
  values(): FieldValue[];
  /** Checks its present value, or another in its place. */
  check(options: CheckOptions, value?: FieldValue): FieldError[];
}
