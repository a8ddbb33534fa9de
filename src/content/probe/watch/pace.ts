import { nextTask, sleep } from "../../../dom/typing/tasks.ts";

/** How long a page has to react to a value. */
const REACTION_MS = 250;
/** Before a finding is raised, timers up to this long are waited for too. */
const PATIENCE_MS = 1000;
const SLACK_MS = 30;
const FRAME_MS = 50;
/** A framework may pass an update through a few tasks before it shows. */
const QUIET_TASKS = 4;

const idle = (): void => {};

/**
 * Waits only as long as the page has work ahead. Timer and frame ids count up across all worlds, so a gap in them
 * shows that the page has asked for one, even through a reference that the seal does not cover.
 */
export class Pace {
  /** Set once the page has reacted later than its timers let on. Every wait is then a patient one. */
  isLate = false;
  /** How long the last wait took. */
  lastWaitMs = 0;
  #dueTimes: number[] = [];
  #timerId = 0;
  #frameId = 0;
  #explained = 0;

  noteTimer(ms: number): void {
    this.#dueTimes.push(performance.now() + ms);
    this.#explained++;
  }

  /** Call it before acting on the page. */
  begin(): void {
    this.#hiddenTimers();
    this.#wantsFrame();
  }

  /** Between keys. Some masks move the caret in a short timer. */
  readonly betweenKeys = async (): Promise<void> => {
    await nextTask();
    const last = this.#dueTimes.at(-1) ?? 0;
    const wait = last - performance.now();
    if (this.isLate && wait > -1 && wait < 20) await this.#sleep(wait + 1);
  };

  async settle(isPatient = false): Promise<void> {
    const start = performance.now();
    const patient = isPatient || this.isLate;
    await this.#waitFor(start + (patient ? PATIENCE_MS : REACTION_MS) + SLACK_MS, patient ? start + REACTION_MS : 0);
    this.lastWaitMs = performance.now() - start;
  }

  /** Lets the timers that are due within `mostMs` fire, and waits at least `leastMs`. */
  drain(leastMs: number, mostMs: number): Promise<void> {
    const start = performance.now();
    return this.#waitFor(start + mostMs, start + leastMs);
  }

  async #waitFor(deadline: number, earliest: number): Promise<void> {
    const start = performance.now();
    let until = earliest;
    let hasWaitedBlind = false;
    do {
      for (let task = 0; task < QUIET_TASKS; task++) await nextTask();
      if (this.#wantsFrame()) await this.#frame();
      const now = performance.now();
      if (this.#hiddenTimers() && !hasWaitedBlind) {
        hasWaitedBlind = true;
        until = Math.max(until, start + REACTION_MS);
      }
      const due = this.#dueTimes.filter((time) => time <= deadline);
      this.#dueTimes = this.#dueTimes.filter((time) => time > deadline);
      if (due.length === 0 && until <= now) return;
      await this.#sleep(due.reduce((latest, time) => Math.max(latest, time), until) - now + 1);
    } while (performance.now() < deadline);
    for (let task = 0; task < QUIET_TASKS; task++) await nextTask();
  }

  #sleep(ms: number): Promise<void> {
    this.#explained++;
    return sleep(Math.max(0, Math.ceil(ms)));
  }

  async #frame(): Promise<void> {
    // A hidden tab draws no frames.
    if (!document.hidden) await Promise.race([new Promise(requestAnimationFrame), this.#sleep(FRAME_MS)]);
    await nextTask();
    this.#wantsFrame();
  }

  #hiddenTimers(): boolean {
    const id = window.setTimeout(idle);
    clearTimeout(id);
    const gap = id - this.#timerId - 1 - this.#explained;
    this.#timerId = id;
    this.#explained = 0;
    return gap > 0;
  }

  #wantsFrame(): boolean {
    const id = requestAnimationFrame(idle);
    cancelAnimationFrame(id);
    const gap = id - this.#frameId - 1;
    this.#frameId = id;
    return gap > 0;
  }
}
