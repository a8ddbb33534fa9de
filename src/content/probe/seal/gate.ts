import { carries } from "./content.ts";
import { type Attempt, reports } from "./protocol.ts";

/** A shorter value could stand in an unrelated request by chance. */
const DISTINCT_LENGTH = 5;

/** Decides what may leave. Sealed, nothing does. Afterwards it stops only what the probe left behind. */
export class Gate {
  isSealed = true;
  /** True from the probe's press of Save until the page has answered it. */
  isSaving = false;
  /** True while a timer runs that the page set under the seal. */
  isInLateTimer = false;
  /** True once the person is at work in the page again, so that a save may be theirs. */
  isResumed = false;
  readonly #madeUp = new Set<string>();
  readonly #stopped = new Set<string>();

  addMadeUp(value: string): void {
    if (value.length >= DISTINCT_LENGTH) this.#madeUp.add(value);
  }

  /** Lets through any made-up value that is part of `text`, which the person really means to send. */
  release(text: string): void {
    for (const value of this.#madeUp) if (carries(text, value)) this.#madeUp.delete(value);
  }

  holdsMadeUp({ content }: Attempt): boolean {
    return [...this.#madeUp].some((value) => carries(content, value));
  }

  stops(attempt: Attempt, method = "POST"): boolean {
    if (this.isSealed) {
      reports.say({ attempt });
      this.#stopped.add(attempt.content);
      return true;
    }
    // A real record may hold "Springfield" or "12345" too, so from now on only a plain retry is stopped.
    if (this.isResumed) return (this.isInLateTimer || this.#stopped.has(attempt.content)) && this.holdsMadeUp(attempt);
    return (this.isInLateTimer && !/^(?:get|head)$/i.test(method)) || this.holdsMadeUp(attempt);
  }
}
