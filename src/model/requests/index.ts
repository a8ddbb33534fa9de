import type { AuditContentRequests, AuditPageRequests } from "./audit.ts";
import type { FlowContentRequests, FlowPageRequests } from "./flow.ts";
import type { GuardContentRequests, GuardPageRequests } from "./guard.ts";
import type { PickerContentRequests, PickerPageRequests } from "./picker.ts";
import type { ProbeContentRequests, ProbePageRequests } from "./probe.ts";
import type { StorePageRequests } from "./store.ts";
import type { TeamPageRequests } from "./team.ts";

/** What the background does for Formproof's own pages only. */
export type PageRequests = StorePageRequests &
  TeamPageRequests &
  AuditPageRequests &
  FlowPageRequests &
  GuardPageRequests &
  ProbePageRequests &
  PickerPageRequests;

/** What it does for content scripts, which run beside a page's code and are trusted less. */
export type ContentRequests = AuditContentRequests &
  FlowContentRequests &
  GuardContentRequests &
  ProbeContentRequests &
  PickerContentRequests;

export type ArgumentsOf<Call> = Call extends (...args: infer Args) => unknown ? Args : never;
export type ResultOf<Call> = Call extends (...args: never) => infer Result ? Awaited<Result> : never;

export interface Envelope {
  request: string;
  payload?: unknown;
}

export type Reply = { result?: unknown } | { error: string };
