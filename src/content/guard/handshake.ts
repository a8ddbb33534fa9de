// The gate gives the patch a secret event name before any of the page's scripts run, so a page can neither hear nor
// forge the event. Either may start first.
export const PATCH_READY = "formproof:ready";
export const PATCH_CONNECT = "formproof:connect";

/** What the patch does for the gate, on an event named with the secret and then the call. */
export type PatchCall = "click" | "submit" | "requestSubmit";

/** After the secret, the name of the event by which the patch announces a write request. */
export const WRITE = "write";
