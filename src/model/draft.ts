import type { FieldLocator } from "./profile.ts";
import type { StoredProfile } from "./store.ts";
import type { FormTraits, Traits } from "./traits.ts";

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
  locator?: FieldLocator;
  /** Set where the page may take it away before the save, as it does with a tab that is not in front. */
  remember?: true;
  /** Set where nothing but its position finds it. */
  byPlace?: true;
  traits: Traits;
  rules: DraftRule[];
}

export interface DraftButton {
  selector: string;
  /** The selectors of stored profiles that find it too. */
  knownAs: string[];
  name: string;
  /** Whether it submits the form by itself, and so counts as Save unless the profile ignores it. */
  submits: boolean;
  /** Whether it counts as Save. */
  ticked: boolean;
  byPlace?: true;
  traits: Traits;
}

/** What a profile could say about one form of a page. It holds no field's value. */
export interface FormDraft {
  /** The address that the form's frame goes by. */
  url: string;
  /** The pages on which this form is expected, for new records and stored ones. */
  sites: string[];
  name: string;
  /** Absent where only a position would find it. The form is then wherever its fields are. */
  selector?: string;
  /** The selectors of stored profiles that find it too. */
  knownAs: string[];
  /** Where the selector would fit the site's other forms too: the keys of the fields that tell this one apart. */
  witnesses: string[];
  fields: DraftField[];
  /** Fields past the limits of a draft, or that nothing would find again. */
  leftOut: number;
  /** The names of the tabs whose fields are not in the page until they are opened. */
  undrawnTabs: string[];
  buttons: DraftButton[];
  traits: FormTraits;
  hasMarkupRules: boolean;
  /** Of several forms, the one with the highest is offered first. */
  prominence: number;
  /** The key of the field, or the selector of the button, that was pointed at. */
  picked?: { field: string } | { button: string };
}

/** What the user has decided about a draft so far. */
export interface Plan {
  fields: DraftField[];
  buttons: DraftButton[];
  /** Shortcuts that count as Save, besides those that the form has. */
  keys: string[];
  pageRules: boolean;
  sites: string[];
  mode: "block" | "warn";
}

/** The part of a plan that differs from a fresh draft, kept while the popup is closed. */
export interface KeptPlan extends Partial<Plan> {
  /** The form that it is for, by `identityOf`. */
  identity: string;
}

/** A draft, and the profile that it would become part of. */
export interface PlacedDraft {
  form: FormDraft;
  frameId: number;
  /** `formIndex` is set where the profile has this form already. */
  home: { stored: StoredProfile; formIndex?: number } | { newName: string };
  kept?: KeptPlan | undefined;
}

/** How a person saves a form, as they showed it. */
export type ShownSave = { button: DraftButton } | { key: string };

/** The same for each draft of one form, also after a reload or on another of its tabs. */
export function identityOf({ sites, selector, witnesses }: FormDraft): string {
  return JSON.stringify([sites, selector, witnesses]);
}
