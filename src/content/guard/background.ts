import type { GuardReport } from "../../model/requests/guard.ts";
import { send } from "../../platform/send.ts";

/** False once the extension is removed, switched off or updated. Chrome leaves its scripts running even so. */
export function isInstalled(): boolean {
  return Boolean(globalThis.chrome?.runtime?.id);
}

/** A request fails if the worker stops while it is under way, and the next one starts the worker again. */
export function twice<Result>(request: () => Promise<Result>): Promise<Result> {
  return request().catch(request);
}

/** The log and the badge are not worth an error in the page. */
export function report(news: GuardReport): void {
  send("reportGuard", news).catch(() => undefined);
}

/** For work that decides no save. Should the same error come up at a save, the person is told then. */
export function quietly(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.warn("Formproof:", error);
  }
}
