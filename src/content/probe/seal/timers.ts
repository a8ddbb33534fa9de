import type { Gate } from "./gate.ts";
import type { Patches } from "./patches.ts";
import { reports } from "./protocol.ts";

/** Follows the timers that the page sets under the seal, since a debounced or retried save may fire after it. */
export class LateTimers {
  /** Once the person is at work again, a save may be theirs. */
  areHeld = true;

  constructor(patches: Patches, gate: Gate) {
    const markLate = (): void => {
      if (gate.isSealed || gate.isInLateTimer || !this.areHeld) return;
      gate.isInLateTimer = true;
      // Not at once: what the callback resumes with `await` belongs to it too.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        gate.isInLateTimer = false;
        port1.close();
      };
      port2.postMessage(null);
    };

    for (const name of ["setTimeout", "setInterval"])
      patches.wrap(window, name, (proceed, args) => {
        const [callback, delay] = args;
        if (gate.isSealed) reports.say({ timerMs: Number(delay) || 0 });
        if ((gate.isSealed || gate.isInLateTimer) && typeof callback === "function")
          args[0] = function (this: unknown, ...rest: unknown[]): unknown {
            markLate();
            return callback.apply(this, rest);
          };
        return proceed();
      });
  }
}
