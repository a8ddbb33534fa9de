import { setTimeout as sleep } from "node:timers/promises";

/** Stops the background's service worker, as the browser may at any moment. */
export async function stopWorker({ context }, afterMs = 0) {
  const session = await context.newCDPSession(context.pages()[0]);
  await session.send("ServiceWorker.enable");
  await sleep(afterMs);
  await session.send("ServiceWorker.stopAllWorkers");
  await session.detach();
}
