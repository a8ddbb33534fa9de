import { Worker } from "node:worker_threads";

// How long an overdue timer may wait for its turn before the thread counts as stuck.
const STUCK_MS = 3000;

/** A script in an endless loop lets no timer fire. Another thread can end the loop, and then the timer does. */
const LOOP_BREAKER = `
  let timer;
  require("node:worker_threads").parentPort.on("message", (milliseconds) => {
    clearTimeout(timer);
    if (milliseconds) timer = setTimeout(() => {
      const session = new (require("node:inspector").Session)();
      session.connectToMainThread();
      session.post("Runtime.terminateExecution", () => session.disconnect());
    }, milliseconds);
  });`;

/** A timer that fires even if a user's script never yields. */
export class Watchdog {
  // A Node without an inspector is left with the plain timer.
  readonly #worker = new Worker(LOOP_BREAKER, { eval: true }).on("error", () => undefined);
  #timer: NodeJS.Timeout | undefined;

  start(milliseconds: number, onLate: () => void): void {
    this.#worker.postMessage(milliseconds + STUCK_MS);
    this.#timer = setTimeout(onLate, milliseconds);
  }

  clear(): void {
    this.#worker.postMessage(0);
    clearTimeout(this.#timer);
  }

  async close(): Promise<void> {
    this.clear();
    await this.#worker.terminate();
  }
}
