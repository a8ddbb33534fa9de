import type { RemoteSpec } from "../../model/profile.ts";
import { REMOTE_TIMEOUT_MS, type RemoteVerdict } from "../../model/requests/guard.ts";

const MAX_MESSAGE_LENGTH = 300;

/** Nothing of the page's address but its origin is used, and the value can change neither the host nor the folder. */
export function remoteAddress(template: string, value: string, pageOrigin: string): URL | undefined {
  const resolve = (text: string): URL | null => URL.parse(template.replaceAll("{value}", text), pageOrigin);
  const url = resolve(encodeURIComponent(value.toWellFormed()));
  const model = resolve("x");
  if (!url || !model || url.origin !== model.origin || !/^https?:$/.test(url.protocol)) return undefined;
  // Dots survive encoding, and as a whole segment they climb the path.
  const climbs = /^\.{1,2}$/.test(value) && url.pathname.length < model.pathname.length;
  return climbs ? undefined : url;
}

async function verdictIn(response: Response): Promise<RemoteVerdict> {
  const reply = await response.json().catch((error: unknown) => {
    if (error instanceof SyntaxError) return null;
    throw error;
  });
  if (typeof reply?.valid !== "boolean") return null;
  const message = typeof reply.message === "string" ? reply.message.slice(0, MAX_MESSAGE_LENGTH) : "";
  return { valid: reply.valid, message: message || undefined };
}

/** The background has only the default window's cookies, so a private window or a container asks without any. */
export async function fetchVerdict(
  remote: RemoteSpec,
  value: string,
  pageOrigin: string,
  withCookies: boolean,
): Promise<RemoteVerdict> {
  const url = remoteAddress(remote.url, value, pageOrigin);
  if (!url) return null;
  try {
    const response = await fetch(url, {
      headers: { accept: "application/json, */*" },
      credentials: withCookies ? "include" : "omit",
      cache: "no-store",
      // A redirect could carry the value to a host that nobody agreed to, and a sign-in page would count as found.
      redirect: "error",
      signal: AbortSignal.timeout(REMOTE_TIMEOUT_MS),
    });
    const stated = await verdictIn(response);
    if (stated || !(response.ok || response.status === 404)) return stated;
    return { valid: response.ok === (remote.expect !== "absent") };
  } catch {
    return null;
  }
}
