import type { PageReport } from "../model/report.ts";

/** Says which page this is on any host or port: its path, with the route of an app that keeps one in the fragment. */
export function pageKey({ url, file }: Pick<PageReport, "url" | "file">): string {
  const address = URL.parse(url);
  if (!address) return url;
  const route = /^#!?(\/[^?]*)/.exec(address.hash)?.[1] ?? "";
  return [file ?? address.pathname, route].map((part) => part.replace(/\/$/, "")).join("#");
}
