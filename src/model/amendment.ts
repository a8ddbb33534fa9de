import type { Path } from "./path.ts";
import type { FieldLocator } from "./profile.ts";
import type { Traits } from "./traits.ts";

/** One change to a profile's form that a person can make from the page. It holds no typed value. */
export type Change =
  | { add: "submit" | "ignore" | "keys"; entry: string; traits?: Traits }
  | { remove: "ignore"; entry: string }
  | { selector: string; name?: string }
  /** A field's key, wherever the form uses it. `traits` are those of the field that it then stands for. */
  | { rename: string; to: string; traits?: Traits }
  /** A field that keeps its key, and is found in another way. */
  | { point: string; by: FieldLocator; traits: Traits }
  /** A selector in `submit` or `ignore`. */
  | { swap: string; to: string; traits: Traits }
  /** A value that the rules and conditions of the field `in` compare with. */
  | { replace: string; in: string; to: string };

/** A profile of the organisation's may have the name of one of the user's. */
interface ProfileName {
  name: string;
  managed: boolean;
}

export interface FormAddress {
  profile: ProfileName;
  /** The form's place in the profile. */
  form: number;
}

export interface Amendment {
  profile: ProfileName;
  changes: (Change & { form: number })[];
}

/** A part of a form, as a person is shown it beside its successor. */
export interface Side {
  /** Its label or words. Empty where it has none. */
  title: string;
  /** The key, label or selector that finds it. */
  foundBy: string;
}

/** A part that a profile has lost, and what seems to have taken its place. */
export interface Mend {
  part: "form" | "field" | "button";
  before: Side;
  after: Side;
  change: Change;
  /** The successor. */
  path?: Path;
}
