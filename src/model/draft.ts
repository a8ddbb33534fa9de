import type { StoredProfile } from "./store.ts";

/** A rule of Formproof's own dialect. One that might refuse a valid record is only offered, not ticked. */
export interface DraftRule {
  name: string;
  args: string[];
  ticked: boolean;
}

export interface DraftField {
  key: string;
  /** What the page calls it. */
  name: string;
  /** How to find it, where the key is not its name or id. */
  locator?: { label: string } | { selector: string };
  rules: DraftRule[];
}

export interface DraftButton {
  selector: string;
  name: string;
  /** Whether it submits the form by itself, and so counts as Save unless the profile ignores it. */
  submits: boolean;
  /** Whether it counts as Save. */
  ticked: boolean;
}

/** What a profile could say about one form of a page. It holds no field's value. */
export interface FormDraft {
  /** The address that the form's frame goes by. */
  url: string;
  name: string;
  selector: string;
  /** Where the selector would fit the site's other forms too: the keys of the fields that tell this one apart. */
  witnesses: string[];
  fields: DraftField[];
  /** Fields past the limits of a draft, or that nothing would find again. */
  leftOut: number;
  buttons: DraftButton[];
  hasMarkupRules: boolean;
  /** Of several forms, the one with the highest is offered first. */
  prominence: number;
  /** The key of the field, or the selector of the button, that was pointed at. */
  picked?: { field: string } | { button: string };
}

/** A draft, and the profile that it would become part of. */
export interface PlacedDraft {
  form: FormDraft;
  /** `formIndex` is set where the profile has this form already. */
  home: { stored: StoredProfile; formIndex?: number } | { newName: string };
}
