import { replayOf } from "./replay.ts";

const FOLLOWS_TOUCH = ["mousedown", "mouseup", "click"];

/** What the browser leaves out when the page cancels an event. */
const CANCELLED_WITH: Record<string, string[] | undefined> = {
  pointerdown: ["mousedown", "mouseup"],
  touchstart: FOLLOWS_TOUCH,
  touchend: FOLLOWS_TOUCH,
  keydown: ["keypress", "click"],
  keypress: ["click"],
  keyup: ["click"],
};

/** The events of one click, tap or key stroke that were kept from the page. */
export class Gesture {
  readonly #steps: { type: string; replay: () => boolean }[] = [];

  /** Set once its first event has passed. The rest then go by unjudged, up to the click. */
  passed = false;

  get isStopped(): boolean {
    return this.#steps.length > 0;
  }

  add(event: Event, path: Element[]): void {
    this.#steps.push({ type: event.type, replay: replayOf(event, path) });
  }

  /** Returns the types of event that the page has cancelled by way of an earlier one. */
  replay(): string[] {
    const cancelled: string[] = [];
    for (const { type, replay } of this.#steps.splice(0)) {
      if (!cancelled.includes(type) && !replay()) cancelled.push(...(CANCELLED_WITH[type] ?? []));
    }
    return cancelled;
  }
}
