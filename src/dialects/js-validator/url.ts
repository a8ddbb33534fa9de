import { isDomain, WORLD_LABEL } from "../common/email.ts";
import { isIpv4 } from "../common/ip.ts";

const AUTHORITY = /^(?:https?:|ftp:)?\/\/([^\s/?#]+)(?:[/?#]\S*)?$/i;
const WORLD_ENDING = /^[a-z\xa1-\uffff]{2,}$/i;

/** This network, private, loopback, link-local, and multicast and above. */
const NOT_PUBLIC = /^(?:0|10|127|169\.254|192\.168|172\.(?:1[6-9]|2\d|3[01])|22[4-9]|2[3-5]\d)\./;

export function isPublicUrl(text: string): boolean {
  const authority = AUTHORITY.exec(text)?.[1] ?? "";
  const at = authority.lastIndexOf("@");
  if (at === 0) return false;
  const host = authority.slice(at + 1).replace(/:\d{2,5}$/, "");
  return isDomain(host, WORLD_LABEL, WORLD_ENDING) || (isIpv4(host, /^[12]?\d\d?$/) && !NOT_PUBLIC.test(host));
}
