import { answerDialogs, sealExits } from "./exits.ts";
import { Gate } from "./gate.ts";
import { Patches } from "./patches.ts";
import { LEASE_MS, reports, type SealScope } from "./protocol.ts";
import { sealRequests } from "./requests.ts";
import { followTimers } from "./timers.ts";

/** How long after the probe a retry with a made-up value is still stopped. */
const AFTERWATCH_MS = 60_000;

/** The half of the seal that lives in the page's world. */
export class PageSeal {
  readonly gate = new Gate();
  readonly #patches = new Patches();
  readonly #listeners = new AbortController();
  readonly #schedule = setTimeout.bind(window);
  readonly #scope: SealScope;
  #deadline?: ReturnType<typeof setTimeout>;

  constructor(scope: SealScope) {
    this.#scope = scope;
    sealExits(this.#patches, this.gate);
    answerDialogs(this.#patches, this.gate);
    if (scope === "submits") return;
    sealRequests(this.#patches, this.gate);
    followTimers(this.#patches, this.gate);
  }

  renew(): void {
    this.#after(LEASE_MS, () => this.lift([]));
  }

  lift(kept: string[]): void {
    this.gate.isSealed = false;
    if (this.#scope === "submits") {
      this.remove();
      return;
    }
    for (const value of kept) this.gate.release(value);
    const options = { capture: true, signal: this.#listeners.signal };
    const resume = (): void => {
      this.gate.isResumed = true;
    };
    for (const type of ["keydown", "pointerdown", "input"]) addEventListener(type, resume, options);
    addEventListener("input", (event) => this.#releaseTyped(event), options);
    this.#after(AFTERWATCH_MS, () => this.remove());
  }

  remove(): void {
    clearTimeout(this.#deadline);
    this.#listeners.abort();
    this.#patches.remove();
  }

  #releaseTyped(event: Event): void {
    const { value } = event.composedPath()[0] as HTMLInputElement;
    if (typeof value === "string") this.gate.release(value);
  }

  #after(ms: number, action: () => void): void {
    clearTimeout(this.#deadline);
    this.#deadline = this.#schedule(action, ms);
    // Or the probe would take it for a timer of the page's, and wait for it.
    reports.say({ timerMs: ms });
  }
}
