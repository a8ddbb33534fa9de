import { errorMessage } from "../../../model/error.ts";
import type { FormSpec } from "../../../model/profile.ts";
import type { GuardProfile } from "../../../model/requests/guard.ts";
import { DEFAULT_SETTINGS } from "../../../model/settings.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt, Enforcer, EnforcerApi, FieldEvent, Gate, Verdict } from "../api.ts";
import { isInstalled, report } from "../background.ts";
import { showNotice } from "../display/notice.ts";
import type { Link } from "./link.ts";

const HOLD_LIMIT_MS = 5000;
const BACKLOG_LIMIT = 200;

function sayUnchecked(error: unknown): void {
  if (!isInstalled()) return;
  console.warn("Formproof:", errorMessage(error));
  const notice = t("guard_internalError");
  report({ activity: [{ field: "", rule: "", outcome: "let-through" }], notice });
  showNotice(notice, "warning");
}

/** Stands in for the enforcer until that has loaded, and lets saves through when it fails. */
export class Doorkeeper implements Gate {
  suspensions = 0;
  composing = false;
  readonly #link: Link;
  #enforcer: Enforcer | undefined;
  #starting = false;
  /** Set when the enforcer could not be loaded in time. Saves are then no longer held for it. */
  #failure: Error | undefined;
  #held: Attempt[] = [];
  #backlog: FieldEvent[] = [];

  constructor(link: Link) {
    this.#link = link;
  }

  profiles(): GuardProfile[] {
    return this.suspensions > 0 || !isInstalled() ? [] : this.#link.profiles();
  }

  settings(): ReturnType<Gate["settings"]> {
    return this.#link.config ?? DEFAULT_SETTINGS;
  }

  isComposing(): boolean {
    return this.composing;
  }

  safely<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      sayUnchecked(error);
      return undefined;
    }
  }

  forms(): FormSpec[] | undefined {
    return this.#link.config && this.profiles().flatMap(({ forms }) => forms);
  }

  #isIdle(): boolean {
    return this.suspensions > 0 || this.forms()?.length === 0;
  }

  judge(attempt: Attempt): Verdict {
    const enforcer = this.#enforcer;
    if (enforcer) return this.safely(() => enforcer.judge(attempt)) ?? "pass";
    if (this.#isIdle()) return "unrelated";
    void this.wake();
    if (this.#failure) {
      if (attempt.stage !== "press") sayUnchecked(this.#failure);
      return "pass";
    }
    const repeats = ({ form, path, spent }: Attempt): boolean =>
      !spent && (form ? form === attempt.form : path[0] === attempt.path[0]);
    if (attempt.stage === "press" || this.#held.some(repeats)) return "stop";
    this.#held.push(attempt);
    return "hold";
  }

  observe(event: FieldEvent): void {
    if (this.#enforcer) this.#enforcer.observe(event);
    else if (!this.#isIdle()) {
      if (this.#backlog.length < BACKLOG_LIMIT) this.#backlog.push(event);
      void this.wake();
    }
  }

  update(): void {
    this.#enforcer?.update();
  }

  /** Loads the enforcer, then deals with all that happened meanwhile. */
  async wake(): Promise<void> {
    if (this.#enforcer || this.#starting || this.#isIdle()) return;
    this.#starting = true;
    try {
      const late = new Promise((_, reject) => setTimeout(reject, HOLD_LIMIT_MS, new Error("no answer in time")));
      await Promise.race([this.#link.load(), late]);
      this.#failure = undefined;
    } catch (error) {
      this.#failure = new Error(errorMessage(error));
    }
    // A form cannot be submitted again from within the task that stopped it.
    setTimeout(() => this.#catchUp());
  }

  #catchUp(): void {
    this.#starting = false;
    const loaded = this.#failure ? undefined : frameApi<EnforcerApi>("enforcer");
    this.#enforcer = loaded?.start(this);
    if (!loaded && !this.#isIdle()) this.#failure ??= new Error("the enforcer did not load");
    for (const event of this.#backlog.splice(0)) this.#enforcer?.observe(event);
    for (const attempt of this.#held.splice(0)) {
      const verdict = attempt.spent ? "stop" : this.judge(attempt);
      if (verdict === "pass" || verdict === "unrelated") attempt.replay();
    }
  }
}
