export const GUARD_API = "guard";

/** Present in the frames of sites that have a profile. */
export interface GuardApi {
  /** Fetches profiles, settings and the tab's pause again, and resolves once they are in force. */
  refresh(): Promise<void>;
  /** Makes the guard ignore the frame, and takes its messages down, until the returned function is called. */
  suspend(): () => void;
}
