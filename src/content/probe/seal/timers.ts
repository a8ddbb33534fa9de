import type { Gate } from "./gate.ts";
import type { Patches } from "./patches.ts";
import { reports } from "./protocol.ts";

/** The mark lasts until the next task, since what the callback resumes with `await` belongs to it too. */
function markLate(gate: Gate): void {
  if (gate.isSealed || gate.isInLateTimer) return;
  gate.isInLateTimer = true;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    gate.isInLateTimer = false;
    port1.close();
  };
  port2.postMessage(null);
}

/** Follows the timers that the page sets under the seal, since a debounced or retried save may fire after it. */
export function followTimers(patches: Patches, gate: Gate): void {
  for (const name of ["setTimeout", "setInterval"])
    patches.wrap(window, name, (proceed, args) => {
      const [callback, delay] = args;
      if (gate.isSealed) reports.say({ timerMs: Number(delay) || 0 });
      if ((gate.isSealed || gate.isInLateTimer) && typeof callback === "function")
        args[0] = function (this: unknown, ...rest: unknown[]): unknown {
          if (patches.areInPlace) markLate(gate);
          return callback.apply(this, rest);
        };
      return proceed();
    });
}
