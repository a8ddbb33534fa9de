import { withoutSpellingJoiners, ZERO_WIDTH } from "./text.ts";

const LONGEST_EMAIL = 254;
const LONGEST_LOCAL_PART = 64;

function emailShape(letter: string, flags: string): RegExp {
  const atom = `[${letter}\\d!#$%&'*+/=?^_\`{|}~-]+`;
  const label = `[${letter}\\d]+(?:-+[${letter}\\d]+)*`;
  // No top-level domain has a digit or a hyphen, unless it is written in Punycode.
  const ending = `(?:[${letter}]{2,}|[xX][nN]--${label})`;
  return new RegExp(`^${atom}(?:\\.${atom})*@(?:${label}\\.)+?${ending}$`, flags);
}

const ASCII_EMAIL = emailShape("a-zA-Z", "");
const INTERNATIONAL_EMAIL = emailShape("\\p{L}\\p{M}", "u");

/** Full-width letters come from an input method left on, and no mail server takes them. */
const MISTYPED = new RegExp(`[${ZERO_WIDTH}\\uff01-\\uff5e]`);

export function isEmail(text: string): boolean {
  if (text.length > LONGEST_LOCAL_PART) {
    if (text.length > LONGEST_EMAIL || text.indexOf("@") > LONGEST_LOCAL_PART || /@.*[^.]{64}/.test(text)) return false;
  }
  return ASCII_EMAIL.test(text) || (text.includes("@") && INTERNATIONAL_EMAIL.test(text) && !MISTYPED.test(text));
}

/** The usual addresses, for which the URL parser need not be asked unless the host is long. */
export const ORDINARY_URL = /^https?:\/\/[a-z\d]+(?:[.-][a-z\d]+)*?\.[a-z][a-z]+(?:[/?#][!-[\]-~]*)?$/;
const LONGEST_LABEL = 63;
const LONG_HOST = new RegExp(`^https?://[^/?#]{${LONGEST_LABEL + 1}}`);

/** The URL parser would quietly mend or drop these. */
const MENDED = new RegExp(`[\\p{White_Space}\\p{Cc}${ZERO_WIDTH}\\\\]`, "u");
const ORIGIN = /^https?:\/\/([^/?#]{1,2000})(?:[/?#]|$)/i;

/** The host as the URL standard reads it, if the text is a whole http or https address that needs no mending. */
function hostOf(text: string): string | undefined {
  const authority = ORIGIN.exec(text)?.[1];
  if (authority === undefined || MENDED.test(withoutSpellingJoiners(text)) || MISTYPED.test(authority))
    return undefined;
  try {
    return new URL(text).hostname;
  } catch {
    return undefined;
  }
}

/** Whether a browser takes it, be there such a host or not. */
export function isWebAddress(text: string): boolean {
  return hostOf(text) !== undefined;
}

const LONGEST_HOST = 253;

/** Subdomains and the names of an intranet do hold underscores, and subdomains do end in a hyphen. */
const HOST_LABEL = /^(?=.*[a-z\d])\w[\w-]{0,62}$/;
const REGISTERED_DOMAIN = /^[a-z\d-]*[a-z\d]\.[a-z][a-z\d-]*[a-z\d]$/;

/** What is left of an address that was cut short, or pasted after its own start. */
const LEFTOVER = /^(?:https?|www)$|-$/;

function canExist(host: string): boolean {
  const labels = host.split(".");
  if (host.length > LONGEST_HOST || !labels.every((label) => HOST_LABEL.test(label))) return false;
  return labels.length === 1 ? !LEFTOVER.test(host) : REGISTERED_DOMAIN.test(labels.slice(-2).join("."));
}

/** The parser would take the second scheme for a host with an empty port, or for a user. */
const SECOND_SCHEME = /^https?:\/\/(?:[^/?#]*:\/\/|mailto:)/i;

/** The parser would also make an IPv4 address of "123", "1.2.3" or "010.0.0.0x1". */
const FULL_IPV4 = /^https?:\/\/(?:[^/?#]*@)?(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})(?::\d*)?(?:[/?#]|$)/i;

export function isUrl(text: string): boolean {
  if ((text.length < LONGEST_LABEL || !LONG_HOST.test(text)) && ORDINARY_URL.test(text)) return true;
  const host = hostOf(text);
  if (host === undefined || SECOND_SCHEME.test(text)) return false;
  if (host.startsWith("[")) return true;
  return /^[\d.]+$/.test(host) ? FULL_IPV4.test(text) : canExist(host.replace(/\.$/, ""));
}
