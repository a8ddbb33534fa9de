/** One change to a profile's form that a person can make from the page. It holds no typed value. */
export type Change =
  | { add: "submit" | "ignore" | "keys"; entry: string }
  | { remove: "ignore"; entry: string }
  | { selector: string }
  /** A field's key, wherever the form uses it. */
  | { rename: string; to: string }
  /** A value that the rules and conditions of the field `in` compare with. */
  | { replace: string; in: string; to: string };

export interface Amendment {
  /** A profile of the organisation's may have the name of one of the user's. */
  profile: { name: string; managed: boolean };
  /** `form` is the form's place in the profile. */
  changes: (Change & { form: number })[];
}
