import { bodyText } from "../../../dom/request-body.ts";
import { decoded } from "../../../meaning/requests.ts";
import type { Attempt } from "./protocol.ts";

/** Leaves out what encodings and formatting disagree on. */
const essence = (text: string): string => text.toLowerCase().replace(/[\s+\-/.()\\]/g, "");

export function carries(content: string, value: string): boolean {
  const sought = essence(value);
  return sought !== "" && essence(decoded(content)).includes(sought);
}

export function attemptOn(channel: Attempt["channel"], address: unknown, body?: unknown): Attempt {
  const url = URL.parse(String(address), document.baseURI);
  const target = url ? url.origin + url.pathname : "";
  return { channel, target, content: `${url ? url.pathname + url.search : ""}\n${bodyText(body)}` };
}
