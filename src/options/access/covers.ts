const PATTERN = /^(\*|https?):\/\/([^/]+)\//;

/** Tells whether granted match patterns cover another. Asking the browser takes seconds for thousands of profiles. */
export function coverageOf(granted: readonly string[]): (origin: string) => boolean {
  if (granted.includes("<all_urls>")) return () => true;
  const held = new Set(granted.map((pattern) => PATTERN.exec(pattern)?.slice(1).join(" ")));
  return (origin) => {
    const [, scheme, host = ""] = PATTERN.exec(origin) ?? [];
    const labels = host.split(".");
    const hosts = [host, "*", ...labels.map((_, index) => `*.${labels.slice(index).join(".")}`)];
    return hosts.some((wider) => held.has(`${scheme} ${wider}`) || held.has(`* ${wider}`));
  };
}
