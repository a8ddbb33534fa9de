export interface FileFacts {
  name: string;
  size: number;
  type: string;
}

/** Checkboxes give the ticked values, and a radio group with no choice gives an empty list. */
export type FieldValue = string | string[] | FileFacts[];

export interface Choice {
  value: string;
  /** Its wording. */
  text: string;
}

/**
 * One way in which pages dress or replace a control. A content script cannot see a library's objects, so a widget is
 * known by its markup alone. What it leaves out, or answers with undefined, is as for the plain control.
 */
export interface Widget {
  /** What a person sees and works for `control`. Undefined if this widget has nothing to do with it. */
  face(control: Element): Element | undefined;
  /** What the page would send if it saved now. */
  read?(control: Element, face: Element): FieldValue | undefined;
  /** Whether the control's options are all that there are, and not just those that were fetched so far. */
  hasAllChoices?(control: Element): boolean;
  /** Set where `readonly` only keeps the keyboard away, and a person picks the value all the same. */
  picks?: true;
}
