import { looksGenerated } from "../../../dom/locate/generated.ts";
import type { FieldError, FormField, RunOptions } from "../../../engine/types.ts";
import { identifierWords } from "../../../meaning/words.ts";
import type { FieldSpec, Mode } from "../../../model/profile.ts";
import type { Field } from "../../../page/field.ts";
import type { FieldValue } from "../../../page/widgets/widget.ts";
import { t } from "../../../platform/i18n.ts";
import type { Located } from "./locator.ts";

export interface CheckOptions extends Pick<RunOptions, "knownAnswer" | "quoteValues"> {
  /** Checks that are given the same object read a table's rows once between them. Without one, the page is taken not to change. */
  moment?: object;
}

/** Values by the names of their fields. */
export type Values = Record<string, FieldValue>;

/** A field of the page, joined to the rules that it must pass. */
export interface BoundField {
  /** As the profile has it. */
  key: string;
  /** The key with its row filled in. */
  name: string;
  /** Tells it from the form's other fields, and stays the same when the page draws it anew. */
  readonly id: string;
  /** Whether its rules come from the profile, from the page's markup or from native constraints. */
  source: "profile" | "markup" | "native";
  /** Several for a combined field. */
  parts: Field[];
  controls: Element[];
  spec: Omit<FieldSpec, "rules">;
  mode: Mode;
  rules: FormField["rules"];
  /** Whether its rules read nothing but its own value: no other field, and no server. */
  standsAlone: boolean;
  display(): string;
  /** Whether it is checked now: a person can get at it and change it, or the profile wants it checked even so. */
  isActive(): boolean;
  /** Itself and the fields that its rules read in its own row, or outside any. */
  inputs(): Located[];
  /** For each key that its rules read in every row, those fields. */
  columns(): Located[][];
  /** Checks the present values, or `others` in their place. */
  check(options: CheckOptions, others?: Values): FieldError[];
}

/** The controls that a person or a script has edited since the enforcer started. */
export const editedControls = new WeakSet<Element>();

export function counts({ standing }: Field, evenHidden = false): boolean {
  return standing === "usable" || standing === "folded" || (evenHidden && standing === "hidden");
}

export function valuesOf({ parts }: BoundField): FieldValue[] {
  return parts.map(({ value }) => value);
}

/** What to call a field that the page gives no name: its key in plain words. */
export function nameFromKey(key: string): string {
  const words = looksGenerated(key.replace(/\d+/g, "1")) ? "" : identifierWords(key);
  return words.replace(/^./, (first) => first.toUpperCase()) || t("picker_unnamed");
}
