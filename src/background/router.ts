import { errorMessage } from "../model/error.ts";
import type { Envelope, Reply } from "../model/requests/index.ts";
import type { Feature, FrameSender } from "./feature.ts";

type Handler = (payload: unknown, sender?: FrameSender) => unknown;
type Sender = chrome.runtime.MessageSender;

function handlersOf(features: Feature[], kind: "page" | "content"): Map<string, Handler> {
  return new Map(features.flatMap((feature) => Object.entries(feature[kind] ?? {}) as [string, Handler][]));
}

function frameOf({ tab, frameId = 0, url = "", origin = "null" }: Sender): FrameSender | undefined {
  if (tab?.id === undefined) return undefined;
  const { cookieStoreId = "firefox-default" } = tab as { cookieStoreId?: string };
  return {
    tabId: tab.id,
    frameId,
    url,
    origin,
    tabUrl: tab.url,
    hasOwnCookies: tab.incognito || cookieStoreId !== "firefox-default",
    isPrivate: tab.incognito,
  };
}

/** Answers requests. Content scripts reach only their own handlers, so a page can never read or write the store. */
export function routeRequests(features: Feature[]): void {
  const forPages = handlersOf(features, "page");
  const forContent = handlersOf(features, "content");

  async function answer({ request, payload }: Envelope, sender: Sender): Promise<unknown> {
    const ownPage = sender.url?.startsWith(chrome.runtime.getURL("")) === true;
    const frame = frameOf(sender);
    const handler = ownPage ? forPages.get(request) : frame && forContent.get(request);
    if (!handler) throw new Error(`Request refused: ${request}`);
    return handler(payload, frame);
  }

  chrome.runtime.onMessage.addListener((envelope: Envelope, sender, respond: (reply: Reply) => void) => {
    if (typeof envelope?.request !== "string") return false;
    answer(envelope, sender).then(
      (result) => respond({ result }),
      (error: unknown) => respond({ error: errorMessage(error) }),
    );
    return true;
  });
}
