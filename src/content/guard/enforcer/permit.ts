import { listControls } from "../../../dom/fields/controls.ts";
import { type Attempt, STAGES } from "../api.ts";
import { dialogAround } from "../display/home.ts";
import { isDirect } from "./routes.ts";

const LIFE_MS = 15_000;

/**
 * One save takes several steps, between which a page may hash a password, strip a mask or clear the form.
 * Once a step has passed, those that follow from it are not judged again.
 */
export class Permit {
  readonly #until = Date.now() + LIFE_MS;
  /** Undefined after "Save anyway", which covers whatever the page then does. */
  readonly #containers: WeakSet<Element> | undefined;
  #rank = -1;
  /** A page may cancel a person's save, fetch a token, and then start it over. */
  #mayRestart: boolean;
  #submitEvent: Event | undefined;

  constructor(attempt: Attempt, containers?: Element[]) {
    this.#containers = containers && new WeakSet(containers);
    this.#mayRestart = attempt.cause.length > 0;
    this.advance(attempt);
  }

  advance({ stage, event }: Attempt): void {
    if (STAGES.indexOf(stage) <= this.#rank) this.#mayRestart = false;
    this.#rank = STAGES.indexOf(stage);
    if (stage === "submit") this.#submitEvent = event;
  }

  /** Whether using this element only answers the page's "Are you sure?": a dialog that has no fields. */
  survives(used: Element): boolean {
    const dialog = Date.now() > this.#until ? undefined : dialogAround(used);
    return dialog !== undefined && listControls(dialog).length === 0;
  }

  covers(attempt: Attempt, container: Element): boolean {
    if (Date.now() > this.#until) return false;
    if (!this.#containers) return true;
    // A submit event that ran its course has sent the form, and so ended the save.
    const event = this.#submitEvent;
    const ended = event !== undefined && event.eventPhase === Event.NONE && !event.defaultPrevented;
    const restarts = this.#mayRestart && this.#rank < STAGES.indexOf("send") && !isDirect(attempt);
    return !ended && (STAGES.indexOf(attempt.stage) > this.#rank || restarts) && this.#containers.has(container);
  }
}
