import type { FormAddress } from "../amendment.ts";
import type { KeptPlan, PlacedDraft } from "../draft.ts";
import type { Profile } from "../profile.ts";
import type { SaveResult } from "../store.ts";

export interface TurnOnRequest {
  tabId: number;
  profile: Profile;
  base: { id: string; revision: number } | undefined;
  identity: string;
  form: FormAddress;
}

export interface PickerPageRequests {
  /** Every form in the frames that may be read, the likeliest first. `only` is a selector for one of them. */
  draftForms(request: { tabId: number; only?: string }): PlacedDraft[];
  /** Keeps a half-made draft until the tab closes. One with nothing but its identity is dropped. */
  keepPlan(request: { tabId: number; plan: KeptPlan }): void;
  hasKeptPlan(request: { tabId: number }): boolean;
  /** Lets the user show how a drafted form is saved. A window then opens with the draft, which has learnt it. */
  watchSave(request: { tabId: number; frameId: number; identity: string }): void;
  /** Starts the guided test in the page. */
  testForm(request: { tabId: number; form: FormAddress }): void;
  /** Stores a drafted form and drops its plan. The browser's prompt closes the popup, so the page confirms the access. */
  turnOn(request: TurnOnRequest): SaveResult;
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
