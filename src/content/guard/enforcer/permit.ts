import { type Attempt, STAGES } from "../api.ts";

const LIFE_MS = 15_000;

/**
 * One save takes several steps, between which a page may hash a password, strip a mask or clear the form.
 * Once a step has passed, those that follow from it are not judged again.
 */
export class Permit {
  readonly #until = Date.now() + LIFE_MS;
  /** Undefined after "Save anyway", which covers whatever the page then does. */
  readonly #containers: WeakSet<Element> | undefined;
  #rank = 0;
  #submitEvent: Event | undefined;

  constructor(attempt: Attempt, containers?: Element[]) {
    this.#containers = containers && new WeakSet(containers);
    this.advance(attempt);
  }

  advance({ stage, event }: Attempt): void {
    this.#rank = Math.max(this.#rank, STAGES.indexOf(stage));
    if (stage === "submit") this.#submitEvent = event;
  }

  covers({ stage }: Attempt, container: Element): boolean {
    if (Date.now() > this.#until) return false;
    if (!this.#containers) return true;
    // A submit event that ran its course has sent the form, and so ended the save.
    const event = this.#submitEvent;
    const ended = event !== undefined && event.eventPhase === Event.NONE && !event.defaultPrevented;
    return !ended && STAGES.indexOf(stage) > this.#rank && this.#containers.has(container);
  }
}
