/** A record's number or code, or a step that other steps on the same record stand beside. */
const VARYING = /\d|^(?:new|create|add|edit|update)$/i;

function generalised(path: string): string {
  const segments = path.split("/");
  // The first segment names the page or the part of the site, whatever it looks like.
  const cut = segments.findIndex((segment, index) => VARYING.test(segment) && (index > 1 || /^\d+$/.test(segment)));
  return cut < 0 ? `${path.replace(/\/$/, "")}*` : `${segments.slice(0, cut).join("/")}/*`;
}

export interface SiteChoices {
  /** Pages like this one: `/contacts/17/edit` gives `/contacts/*`. Absent on a site's front page. */
  section?: string;
  whole: string;
}

export function siteChoices(address: string): SiteChoices {
  const { host, pathname, hash } = new URL(address);
  const whole = host.replace(/^www\.(?=.*\.)/, "");
  const route = /^(#!?)(\/[^?]+)/.exec(hash);
  // A servlet puts its session id after a semicolon.
  const path = pathname.replace(/;.*/, "");
  const section = route ? path + route[1] + generalised(route[2] ?? "") : generalised(path);
  return { whole, section: section === "*" || section === "/*" ? undefined : whole + section };
}
