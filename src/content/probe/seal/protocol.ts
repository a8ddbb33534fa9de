// The seal has a half in the page's world, where its functions are, and a half in ours. They talk by events,
// as text because Firefox hides objects between worlds. Nothing is said that the page does not know already.

/** `all` stops every request. `submits` stops only what would submit a form or leave the page. */
export type SealScope = "all" | "submits";

export type Command =
  | { name: "ping" }
  /** Must be repeated within `LEASE_MS`, or the seal lifts itself. */
  | { name: "hold"; scope: SealScope }
  | { name: "madeUp"; value: string }
  /** The probe is about to press Save, and has seen what came of it. */
  | { name: "saving" }
  | { name: "saved"; wasStopped: boolean }
  /** `kept` are made-up values that also stand in the page as the person's own. */
  | { name: "lift"; kept: string[] };

export interface Attempt {
  channel: "submit" | "navigation" | "request" | "message" | "ping";
  /** The address without its query, or the name of the interface. */
  target: string;
  /** The query and the body, as far as they can be read. */
  content: string;
}

export interface Dialog {
  text: string;
  /** True for a question. The page is told yes only while the probe is pressing Save. */
  asks: boolean;
}

export type Report = { attempt: Attempt } | { dialog: Dialog } | { timerMs: number };

export const LEASE_MS = 10_000;

interface Line<Message> {
  /** Tells whether the other half is there. */
  say(message: Message): boolean;
  listen(hear: (message: Message) => void, signal?: AbortSignal): void;
}

function line<Message>(type: string): Line<Message> {
  return {
    say: (message) => !dispatchEvent(new CustomEvent(type, { detail: JSON.stringify(message), cancelable: true })),
    listen(hear, signal): void {
      const listener = (event: Event): void => {
        event.preventDefault();
        hear(JSON.parse((event as CustomEvent<string>).detail));
      };
      addEventListener(type, listener, { signal });
    },
  };
}

export const commands = line<Command>("formproof:seal-command");
export const reports = line<Report>("formproof:seal-report");
