import { t } from "../../../platform/i18n.ts";
import { frameAddress } from "../address.ts";
import type { Attempt } from "../api.ts";
import type { Binding } from "../binding/binding.ts";
import { showNotice } from "../display/notice.ts";
import type { Outcome } from "./outcome.ts";

/** A check that answers sooner than this needs no explaining. */
const QUIET_MS = 400;

/** A save that waits for remote checks. */
export class Hold {
  readonly attempt: Attempt;
  readonly #containers: Element[];
  readonly #noticeTimer: ReturnType<typeof setTimeout>;
  #hideNotice: (() => void) | undefined;
  #ended = false;

  /** Calls `resume` once every check has answered or timed out, unless the person has moved on by then. */
  constructor(attempt: Attempt, saved: Binding[], waiting: Outcome[], resume: (stillWanted: boolean) => void) {
    this.attempt = attempt;
    this.#containers = saved.map(({ container }) => container);
    const field = waiting[0]?.field.display() ?? "";
    this.#noticeTimer = setTimeout(() => {
      this.#hideNotice = showNotice(t("guard_checking", { field }), "info");
    }, QUIET_MS);
    const address = frameAddress();
    const settle = (): void => {
      if (!this.#ended) resume(address === frameAddress() && waiting.some((outcome) => outcome.field.isActive()));
    };
    // A form cannot be submitted again from within the task that stopped it.
    void Promise.all(waiting.flatMap(({ pending }) => pending)).then(() => setTimeout(settle));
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
