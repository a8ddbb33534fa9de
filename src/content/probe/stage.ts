import { TextReader } from "../../page/reactions/messages.ts";
import { frameApi } from "../../platform/frame-api.ts";
import { t } from "../../platform/i18n.ts";
import { GUARD_API, type GuardApi } from "../guard/api.ts";
import { allRoots } from "./form/find.ts";
import { FrameSeal } from "./seal/frame-seal.ts";
import type { SealScope } from "./seal/protocol.ts";
import { Pace } from "./watch/pace.ts";

/** Thrown to leave the work, wherever it is, when it has been told to stop. */
export class Stopped extends Error {}

/** A frame in which made-up values can be entered safely: sealed, and with the guard standing aside. */
export class Stage {
  readonly #roots = allRoots();
  readonly texts = new TextReader(this.#roots);
  readonly pace = new Pace();
  readonly seal: FrameSeal;
  isStopped = false;
  readonly #resumeGuard?: () => void;

  constructor(scope: SealScope) {
    this.seal = new FrameSeal(scope, this.#roots);
    this.seal.onTimer = (ms) => this.pace.noteTimer(ms);
    if (!this.seal.hold()) {
      this.seal.lift([]);
      throw new Error(t("probe_cannotSeal"));
    }
    this.#resumeGuard = frameApi<GuardApi>(GUARD_API)?.suspend();
  }

  /** Call it before each thing that is done to the page. It renews the seal, and never goes on without one. */
  proceed(): void {
    if (this.isStopped || !this.seal.hold()) throw new Stopped();
  }

  close(kept: string[]): void {
    this.seal.lift(kept);
    this.#resumeGuard?.();
  }
}
