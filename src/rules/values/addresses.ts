import type { Shortcut } from "../shortcut.ts";
import { ZERO_WIDTH } from "./text.ts";

const LONGEST_EMAIL = 254;
const LONGEST_LOCAL_PART = 64;

function emailShape(letter: string, flags: string): RegExp {
  const atom = `[${letter}\\d!#$%&'*+/=?^_\`{|}~-]+`;
  const label = `[${letter}\\d]+(?:-+[${letter}\\d]+)*`;
  return new RegExp(`^${atom}(?:\\.${atom})*@(?:${label}\\.)+(?=[${letter}].)${label}$`, flags);
}

const ASCII_EMAIL = emailShape("a-zA-Z", "");
const INTERNATIONAL_EMAIL = emailShape("\\p{L}\\p{M}", "u");

/** Full-width letters come from an input method left on, and no mail server takes them. */
const MISTYPED = new RegExp(`[${ZERO_WIDTH}\\uff01-\\uff5e]`);

export const ORDINARY_EMAILS: Shortcut = {
  pattern: /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:\.[a-z]{2,63})+$/,
  maxLength: LONGEST_LOCAL_PART,
};

export function isEmail(text: string): boolean {
  if (text.length > LONGEST_LOCAL_PART) {
    if (text.length > LONGEST_EMAIL || text.indexOf("@") > LONGEST_LOCAL_PART || /@.*[^.]{64}/.test(text)) return false;
  }
  return ASCII_EMAIL.test(text) || (INTERNATIONAL_EMAIL.test(text) && !MISTYPED.test(text));
}

/** The usual addresses, for which the URL parser need not be asked. */
const ORDINARY_URL = /^https?:\/\/[a-z][a-z\d]*(?:[.-][a-z][a-z\d]*){0,20}(?:[/?#][!-[\]-~]*)?$/;

export const ORDINARY_URLS: Shortcut = { pattern: ORDINARY_URL };

/** The URL parser would quietly mend or drop these. */
const MENDED = new RegExp(`[\\p{White_Space}\\p{Cc}${ZERO_WIDTH}\\\\]`, "u");
const ORIGIN = /^https?:\/\/([^/?#]{1,2000})(?:[/?#]|$)/i;

export function isUrl(text: string): boolean {
  if (ORDINARY_URL.test(text)) return true;
  const authority = ORIGIN.exec(text)?.[1];
  if (authority === undefined || MENDED.test(text) || MISTYPED.test(authority)) return false;
  try {
    return /^(?:\[.+\]|[\w-]+(?:\.[\w-]+)*\.?)$/.test(new URL(text).hostname);
  } catch {
    return false;
  }
}
