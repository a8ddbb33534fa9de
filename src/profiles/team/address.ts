const LOOPBACK = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1])$/;

export function isLoopback({ hostname }: URL): boolean {
  return LOOPBACK.test(hostname);
}

/** Over plain http, anyone on the way could put other rules in the file. */
export function isSafeSource(url: URL): boolean {
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url));
}

/** The address of a team file as it is stored, or the key of the text that says why it cannot be one. */
export function teamAddress(
  text: string,
): { url: string } | { problem: "team_badAddress" | "team_notHttps" | "team_hasPassword" } {
  const written = text.trim();
  const address = /^[a-z][a-z+.-]*:(?!\d)/i.test(written) ? written : `https://${written}`;
  if (/\s/.test(address.split("/", 3).join()) || /^[/\\]/.test(written) || !URL.canParse(address))
    return { problem: "team_badAddress" };
  const url = new URL(address);
  if (!isSafeSource(url)) return { problem: "team_notHttps" };
  if (url.username || url.password) return { problem: "team_hasPassword" };
  url.hash = "";
  return { url: url.href };
}
