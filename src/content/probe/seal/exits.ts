import { attemptOn } from "./content.ts";
import type { Gate } from "./gate.ts";
import type { Patches } from "./patches.ts";
import { reports } from "./protocol.ts";

/** Stops the ways out of a page that fire no event which our own world could cancel. */
export function sealExits(patches: Patches, gate: Gate): void {
  patches.wrap(HTMLFormElement.prototype, "submit", (proceed, _, form) => {
    return gate.stops(attemptOn("submit", "", new FormData(form))) ? undefined : proceed();
  });
  patches.wrap(window, "open", (proceed, [address]) =>
    gate.stops(attemptOn("navigation", address)) ? null : proceed(),
  );
  patches.wrap(HTMLElement.prototype, "click", (proceed, _, element) => {
    const isLooseLink = element instanceof HTMLAnchorElement && !element.isConnected;
    return isLooseLink && gate.stops(attemptOn("navigation", element.href)) ? undefined : proceed();
  });
  const unlessSealed = (proceed: () => unknown): unknown => (gate.isSealed ? undefined : proceed());
  for (const step of ["back", "forward", "go"]) patches.wrap(History.prototype, step, unlessSealed);
  for (const action of ["close", "print"]) patches.wrap(window, action, unlessSealed);
}

/** A dialog would halt the page until someone closed it. A question that a person's own click brings up gets a no. */
export function answerDialogs(patches: Patches, gate: Gate): void {
  const isYes = (): boolean => gate.isSaving && !(window.event instanceof UIEvent && window.event.isTrusted);
  for (const name of ["alert", "confirm", "prompt"])
    patches.wrap(window, name, (proceed, [text]) => {
      if (!gate.isSealed) return proceed();
      reports.say({ dialog: { text: String(text), asks: name !== "alert" } });
      return name === "confirm" ? isYes() : name === "prompt" ? null : undefined;
    });
}
