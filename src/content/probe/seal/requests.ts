import { bodyText } from "../../../dom/request-body.ts";
import { attemptOn } from "./content.ts";
import type { Gate } from "./gate.ts";
import type { Patches } from "./patches.ts";
import type { Attempt } from "./protocol.ts";

// A stopped request fails as it would offline. Feigning success would make the page move on.
const networkError = (): TypeError => new TypeError("Failed to fetch");

/** Options that `fetch` looks up and pages seldom give. Only the first is known to every browser. */
const RARE_OPTIONS = ["keepalive", "duplex"];

function sealFetch(patches: Patches, gate: Gate): void {
  const bodies = new WeakMap<object, unknown>();
  let isOwnCall = false;
  const own = <Result>(call: () => Result): Result => {
    isOwnCall = true;
    try {
      return call();
    } finally {
      isOwnCall = false;
    }
  };

  patches.wrap(window, "Request", (proceed, [input, init]) => {
    const request = own(proceed);
    bodies.set(request, init?.body ?? bodies.get(input));
    return request;
  });
  patches.wrap(window, "fetch", (proceed, [input, init]) => {
    const attempt = attemptOn("request", input?.url ?? input, init?.body ?? bodies.get(input));
    const isStopped = gate.stops(attempt, init?.method ?? input?.method ?? "GET");
    return isStopped ? Promise.reject(networkError()) : own(proceed);
  });
  // A reference to `fetch` taken before the seal passes the wrapper. It still has to read its options,
  // and an error thrown there rejects the call.
  for (const key of RARE_OPTIONS)
    patches.watchMissing(key, (options) => {
      if (isOwnCall || !Object.hasOwn(Object(options), "method")) return;
      const { method, body } = options as RequestInit;
      if (!/^(?:post|put|patch|delete)$/i.test(String(method))) return;
      if (gate.stops({ channel: "request", target: "fetch", content: bodyText(body) })) throw networkError();
    });
}

function sealXhr(patches: Patches, gate: Gate): void {
  const { prototype } = XMLHttpRequest;
  const { open } = prototype;
  const opened = new WeakMap<XMLHttpRequest, unknown[]>();
  patches.wrap(prototype, "open", (proceed, args, request) => {
    opened.set(request, args);
    return proceed();
  });
  patches.wrap(prototype, "send", (proceed, [body], request) => {
    const [method = "POST", address = "", isAsync = true] = opened.get(request) ?? [];
    // Sent to an address that no browser can load, it fails with all the usual events.
    if (gate.stops(attemptOn("request", address, body), String(method)))
      open.call(request, "POST", "about:invalid", Boolean(isAsync));
    return proceed();
  });
}

function sealConnections(patches: Patches, gate: Gate): void {
  // Browsers refuse port 1 without trying it.
  const deadEnds = {
    WebSocket: "wss://127.0.0.1:1",
    WebTransport: "https://127.0.0.1:1",
    EventSource: "about:invalid",
  };
  for (const [name, deadEnd] of Object.entries(deadEnds))
    patches.wrap(window, name, (proceed, args) => {
      if (gate.stops(attemptOn("request", args[0]), "GET")) args[0] = deadEnd;
      return proceed();
    });
}

function sealMessages(patches: Patches, gate: Gate): void {
  const message = (target: string, data: unknown): Attempt => ({ channel: "message", target, content: bodyText(data) });
  const prototypeOf = (name: string): object | undefined => Reflect.get(window, name)?.prototype;

  const outward = { WebSocket: "send", RTCDataChannel: "send", Worker: "postMessage", ServiceWorker: "postMessage" };
  for (const [name, method] of Object.entries(outward))
    patches.wrap(prototypeOf(name), method, (proceed, [data]) =>
      gate.stops(message(name, data)) ? undefined : proceed(),
    );

  // Frameworks schedule their work through these, so only what holds a made-up value is dropped.
  for (const name of ["MessagePort", "BroadcastChannel"])
    patches.wrap(prototypeOf(name), "postMessage", (proceed, [data]) => {
      const attempt = message(name, data);
      return gate.holdsMadeUp(attempt) && gate.stops(attempt) ? undefined : proceed();
    });
}

function sealPings(patches: Patches, gate: Gate): void {
  patches.wrap(Navigator.prototype, "sendBeacon", (proceed, [address, data]) => {
    return gate.stops(attemptOn("ping", address, data)) || proceed();
  });
  patches.wrap(window, "fetchLater", (proceed, [input, init]) => {
    return gate.stops(attemptOn("ping", input?.url ?? input, init?.body)) ? { activated: false } : proceed();
  });

  const stopsSource = (address: unknown): boolean => {
    const attempt = attemptOn("ping", address);
    return gate.holdsMadeUp(attempt) && gate.stops(attempt);
  };
  for (const { prototype } of [HTMLImageElement, HTMLScriptElement, HTMLIFrameElement])
    patches.wrap(prototype, "src", (proceed, [address]) => (stopsSource(address) ? undefined : proceed()));
  patches.wrap(Element.prototype, "setAttribute", (proceed, [name, address]) => {
    return name === "src" && stopsSource(address) ? undefined : proceed();
  });
}

export function sealRequests(patches: Patches, gate: Gate): void {
  for (const seal of [sealFetch, sealXhr, sealConnections, sealMessages, sealPings]) seal(patches, gate);
}
