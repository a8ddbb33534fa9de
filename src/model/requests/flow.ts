import type { FlowLook, SaveAttempt } from "../flow.ts";
import type { Path } from "../path.ts";

export interface FlowPageRequests {
  /** Has the tab watched, on later pages too, and says how it stands. */
  watchFlow(request: { tabId: number; unattended?: boolean }): FlowLook | { unreadable: true };
  unwatchFlow(request: { tabId: number }): void;
  /** A picture for each path that shows, with `values` covered wherever the page repeats them. */
  takePictures(request: { tabId: number; paths: Path[]; values: string[] }): (string | null)[];
}

export interface FlowContentRequests {
  saveAttempted(attempt: SaveAttempt): void;
  /** A new page has taken the last Save for its own, so that no later one does. */
  saveAnswered(): void;
  flowAbandoned(): void;
}
