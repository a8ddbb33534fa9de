import type { ArgumentsOf, ContentRequests, Envelope, PageRequests, Reply, ResultOf } from "../model/requests/index.ts";

type Requests = PageRequests & ContentRequests;

/** Asks the background for something. Rejects with its message if it could not be done. */
export async function send<Name extends keyof Requests>(
  request: Name,
  ...[payload]: ArgumentsOf<Requests[Name]>
): Promise<ResultOf<Requests[Name]>> {
  const reply = await chrome.runtime.sendMessage<Envelope, Reply>({ request, payload });
  if ("error" in reply) throw new Error(reply.error);
  return reply.result as ResultOf<Requests[Name]>;
}
