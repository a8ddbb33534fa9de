import type { FormDraft } from "./draft.ts";
import type { Path } from "./path.ts";

export const HIGHLIGHT_API = "highlight";
export const PICKER_API = "picker";

export interface HighlightApi {
  /** Replaces the frame's outlines. Answers how many of the elements can be seen. */
  outline(paths: Path[], scroll: boolean): number;
}

export interface PickerApi {
  start(): void;
  stop(): void;
  /** Forgets the last pick, so that `draftPicked` takes the field that has the focus. */
  forget(): void;
  draftForms(): FormDraft[];
  draftPicked(): FormDraft | null;
}
