import type { Attempt } from "./protocol.ts";

function decoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** Leaves out what encodings and formatting disagree on. */
const essence = (text: string): string => text.toLowerCase().replace(/[\s+\-/.()\\]/g, "");

export function carries(content: string, value: string): boolean {
  const sought = essence(value);
  return sought !== "" && essence(decoded(content)).includes(sought);
}

/** A request's body as text. A blob or a stream cannot be read in time. */
export function bodyText(body: unknown): string {
  try {
    if (body instanceof FormData || body instanceof URLSearchParams) return [...body.values()].join("\n");
    if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return new TextDecoder().decode(body as ArrayBuffer);
    return typeof body === "string" ? body : (JSON.stringify(body) ?? "");
  } catch {
    return "";
  }
}

export function attemptOn(channel: Attempt["channel"], address: unknown, body?: unknown): Attempt {
  const url = URL.parse(String(address), document.baseURI);
  const target = url ? url.origin + url.pathname : "";
  return { channel, target, content: `${url ? url.pathname + url.search : ""}\n${bodyText(body)}` };
}
