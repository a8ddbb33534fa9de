import type { Outcome } from "./outcome.ts";

function recordOf(outcomes: Outcome[]): string {
  return JSON.stringify(outcomes.map(({ field }) => [field.id, field.values()]));
}

/**
 * "Save anyway" replays the save, and a page that takes only real clicks ignores that. The sign of it is that the
 * person chooses it twice for the same record. Their own next save of that record is then let through.
 */
export class Waiver {
  #record: string | undefined;
  #granted = false;

  /** Call for each "Save anyway". Returns whether the next save is waived. */
  note(outcomes: Outcome[]): boolean {
    const record = recordOf(outcomes);
    this.#granted = record === this.#record;
    this.#record = record;
    return this.#granted;
  }

  covers(outcomes: Outcome[]): boolean {
    return this.#granted && recordOf(outcomes) === this.#record;
  }

  end(): void {
    this.#record = undefined;
    this.#granted = false;
  }
}
