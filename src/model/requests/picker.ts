import type { PlacedDraft } from "../draft.ts";

export interface PickerPageRequests {
  /** Every form in the frames that may be read, the likeliest first. */
  draftForms(request: { tabId: number }): PlacedDraft[];
  /** Lets the user point at a field or a Save control. A window then opens, and asks for `draftPicked`. */
  startPicking(request: { tabId: number }): void;
  /** `needsAccess` is the origin of a frame in which the context menu was used, but which may not be read. */
  draftPicked(request: { tabId: number; frameId: number }): PlacedDraft | { needsAccess: string } | null;
}

/** None of these carries anything from the page: what was picked stays in its frame until our own window asks. */
export interface PickerContentRequests {
  /** Refused unless the user has started the picker in that tab. */
  endPicking(request: { picked: boolean }): void;
  clearOutlines(): void;
}
