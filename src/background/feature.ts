import type { ArgumentsOf, ContentRequests, PageRequests, ResultOf } from "../model/requests/index.ts";

/** Where a content script's request came from, as the browser tells it. */
export interface FrameSender {
  tabId: number;
  frameId: number;
  url: string;
  origin: string;
  tabUrl?: string;
  /** Whether the tab is in a private window or a Firefox container. */
  hasOwnCookies: boolean;
  isPrivate: boolean;
}

type Answer<Call> = ResultOf<Call> | Promise<ResultOf<Call>>;

export type PageHandlers<Requests = PageRequests> = {
  [Name in keyof Requests]: (payload: ArgumentsOf<Requests[Name]>[0]) => Answer<Requests[Name]>;
};

export type ContentHandlers<Requests = ContentRequests> = {
  [Name in keyof Requests]: (payload: ArgumentsOf<Requests[Name]>[0], sender: FrameSender) => Answer<Requests[Name]>;
};

/** One part of the background. */
export interface Feature {
  page?: Partial<PageHandlers>;
  content?: Partial<ContentHandlers>;
  /** Adds listeners. It must do so synchronously, or their events will not wake a stopped worker. */
  listen?(): void;
}
