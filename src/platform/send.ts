import type { ArgumentsOf, ContentRequests, Envelope, PageRequests, Reply, ResultOf } from "../model/requests/index.ts";

type Requests = PageRequests & ContentRequests;

/** The background answered, and could not do it. Any other error means that no answer came. */
export class RequestFailed extends Error {}

/** Asks the background for something. Rejects with its message if it could not be done. */
export async function send<Name extends keyof Requests>(
  request: Name,
  ...[payload]: ArgumentsOf<Requests[Name]>
): Promise<ResultOf<Requests[Name]>> {
  const reply = await chrome.runtime.sendMessage<Envelope, Reply>({ request, payload });
  if ("error" in reply) throw new RequestFailed(reply.error);
  return reply.result as ResultOf<Requests[Name]>;
}
