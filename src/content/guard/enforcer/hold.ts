import { t } from "../../../platform/i18n.ts";
import { frameAddress } from "../address.ts";
import type { Attempt } from "../api.ts";
import { isInstalled } from "../background.ts";
import type { Binding } from "../binding/binding.ts";
import type { Bindings } from "../binding/bindings.ts";
import { showNotice } from "../display/notice.ts";
import type { Outcome } from "./outcome.ts";
import { formsSavedBy } from "./routes.ts";

/** A check that answers sooner than this needs no explaining. */
const QUIET_MS = 400;

/** A save that waits for remote checks. */
export class Hold {
  readonly attempt: Attempt;
  readonly #containers: Element[];
  readonly #waiting: Outcome[];
  readonly #address = frameAddress();
  readonly #noticeTimer: ReturnType<typeof setTimeout>;
  #hideNotice: (() => void) | undefined;
  #ended = false;

  /** Calls `resume` once every check has answered or timed out. */
  constructor(attempt: Attempt, saved: Binding[], waiting: Outcome[], resume: () => void) {
    this.attempt = attempt;
    this.#containers = saved.map(({ container }) => container);
    const field = waiting[0]?.field.display() ?? "";
    this.#noticeTimer = setTimeout(() => {
      if (isInstalled()) this.#hideNotice = showNotice(t("guard_checking", { field }), "info");
    }, QUIET_MS);
    this.#waiting = waiting;
    const settle = (): void => {
      if (!this.#ended) resume();
    };
    // A form cannot be submitted again from within the task that stopped it.
    void Promise.all(waiting.flatMap(({ pending }) => pending)).then(() => setTimeout(settle));
  }

  /** False once the person has closed the form or gone elsewhere. One that was only drawn anew still counts. */
  isStillWanted(bindings: Bindings): boolean {
    if (this.#address !== frameAddress()) return false;
    if (this.#waiting.some(({ field }) => field.isActive())) return true;
    return formsSavedBy(this.attempt, bindings).some(({ fields }) => fields.some((field) => field.isActive()));
  }

  concerns(bindings: Binding[]): boolean {
    return bindings.some(({ container }) => this.#containers.includes(container));
  }

  end(): void {
    this.#ended = true;
    clearTimeout(this.#noticeTimer);
    this.#hideNotice?.();
  }
}
