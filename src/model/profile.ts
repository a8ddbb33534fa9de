import { own } from "./own.ts";
import type { FormTraits } from "./traits.ts";

/** The profile file, format 1. docs/profiles.md explains each key. */
export const PROFILE_FORMAT = 1;

export const DIALECT_NAMES = [
  "formproof",
  "validatorjs",
  "iodine",
  "validate-js",
  "valform",
  "regulate",
  "validator-coffee",
  "js-validator",
] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

export const DEFAULT_KEYS = ["Ctrl+S", "Ctrl+Enter"];

export type Mode = "block" | "warn" | "off";

/** One field's rules, exactly as its dialect writes them. */
export type Rules = string | readonly unknown[] | { readonly [key: string]: unknown };

/** Rule name, or `*` for any rule, to message. */
export type Messages = Record<string, string>;

export const TIDY_STEPS = ["trim", "single_spaces", "no_spaces", "upper", "lower", "halfwidth"] as const;
export type TidyStep = (typeof TIDY_STEPS)[number];

/** Values, or rows of a value and what other fields must hold. */
export type List = readonly (string | readonly string[])[];
export type Lists = Readonly<Record<string, List>>;

export const MAX_LIST_ENTRIES = 100_000;

export type ExampleValue = string | number | boolean | null | string[];

export interface FieldSpec {
  rules: Rules;
  selector?: string;
  label?: string;
  display?: string;
  messages?: Messages;
  mode?: "block" | "warn";
  /** Names of its rules that only warn, while the others block. */
  warn?: string[];
  /** The address of the team's guidance, or one for each rule name and `*`. */
  help?: string | Record<string, string>;
  when?: Record<string, Rules>;
  combine?: { fields: string[]; format: string };
  hidden?: boolean;
  changedOnly?: boolean;
  remember?: boolean;
  read?: "value" | "text";
  tidy?: TidyStep[];
  examples?: { valid?: ExampleValue[]; invalid?: ExampleValue[] };
}

/** How to find a field whose key is not its name or id. */
export type FieldLocator = { label: string } | { selector: string };

export type FieldEntry = string | readonly unknown[] | FieldSpec;

export interface FormSpec {
  fields: Record<string, FieldEntry>;
  name?: string;
  selector?: string;
  submit?: string[];
  ignore?: string[];
  keys?: string[];
  changedOnly?: boolean;
  dialect?: DialectName;
  pageRules?: boolean;
  classes?: { invalid?: string; valid?: string };
  events?: boolean;
  traits?: FormTraits;
}

export interface CustomRuleSpec {
  rules: Rules;
  message?: string;
}

export interface RemoteSpec {
  url: string;
  expect?: "found" | "absent";
  message?: string;
}

export interface Profile {
  name: string;
  sites: string[];
  forms: FormSpec[];
  mode?: Mode;
  override?: boolean;
  messages?: Messages;
  customRules?: Record<string, CustomRuleSpec>;
  remotes?: Record<string, RemoteSpec>;
  lists?: Record<string, List>;
}

/** What a profile file says. */
export interface Edition {
  /** What is new, for those who follow the file. */
  note?: string | undefined;
  profiles: Profile[];
}

export interface ProfileFile extends Edition {
  formproof: typeof PROFILE_FORMAT;
}

/** A field may be written as its rules alone. */
export function toFieldSpec(entry: FieldEntry): FieldSpec {
  return typeof entry === "string" || Array.isArray(entry) ? { rules: entry } : (entry as FieldSpec);
}

/** What a form says of the field with this key. One that it does not list has no rules. */
export function specOfField(fields: FormSpec["fields"], key: string): FieldSpec {
  return toFieldSpec(own(fields, key) ?? "");
}

export function helpLinks({ help = {} }: Pick<FieldSpec, "help">): Record<string, string> {
  return typeof help === "string" ? { "*": help } : help;
}

export function helpFor(spec: Pick<FieldSpec, "help">, rule: string): string | undefined {
  return own(helpLinks(spec), rule) ?? own(helpLinks(spec), "*");
}
