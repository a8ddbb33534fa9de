import { datePartIn, EXPIRY } from "./parts.ts";
import type { Purpose } from "./purposes.ts";
import { SECOND_LINE } from "./words.ts";

/** A field as it is understood on its own. */
export interface Alone {
  purpose: Purpose | undefined;
  type: string;
  /** Its label, name and id as plain words. Most fields are decided without them. */
  words: () => string;
}

export const CONFIRMS =
  /\b(?:confirm\w*|repe\w+|re ?(?:enter|type)|again|verify|wiederhol\w+|bestatig\w+)\b|確認|再入力/;
const SECURITY_CODE = /\b(?:security (?:code|number)|sicherheitscode|code de securite|codigo de seguridad|cid)\b/;
const SIGN_IN_NAME = /\b(?:log ?in|logon|sign ?in|user|uid|(?:member|account|customer|staff|student) id)\b/;
const WITHIN_BUILDING = new RegExp(`\\b(?:${SECOND_LINE}|building|room)\\b`);
const OTHER_DOCUMENT = /\b(?:passport|licen[cs]e|permit|visa|membership|gift|voucher)\b/;

const OF_CARD = new Set<Purpose | undefined>(["cc-number", "cc-csc", "cc-exp"]);

const isCard = (field: Alone | undefined): boolean => OF_CARD.has(field?.purpose);

function onCard({ purpose, words }: Alone, before: Alone[], after: Alone[]): Purpose | undefined {
  if (purpose === "name") {
    // After the card, a name may as well begin the billing address.
    const follows = isCard(before[0]) && !/^(?:street-address|email|tel)$/.test(after[0]?.purpose ?? "");
    return follows || (isCard(after[0]) && (before.length === 0 || /holder|card/.test(words())))
      ? "cc-name"
      : undefined;
  }
  if (purpose || OTHER_DOCUMENT.test(words())) return undefined;
  if (SECURITY_CODE.test(words())) return "cc-csc";
  return (EXPIRY.test(words()) && !datePartIn(words())) || /\bmm (?:yy|jj|aa)/.test(words()) ? "cc-exp" : undefined;
}

function signsIn({ purpose, type, words }: Alone, before: Alone[], after: Alone[]): boolean {
  if ((purpose && purpose !== "account-number") || type !== "text" || after[0]?.purpose !== "password") return false;
  if (before.some((field) => /username/.test(field.purpose ?? ""))) return false;
  return SIGN_IN_NAME.test(words()) || (before.length === 0 && after.length === 1);
}

function inAddress({ purpose, words }: Alone, previous: Alone | undefined): Purpose | undefined {
  if (purpose || !/^(?:street-address|city|postal-code)$/.test(previous?.purpose ?? "")) return undefined;
  if (/^ ?region\b/.test(words())) return "region";
  return previous?.purpose === "street-address" && WITHIN_BUILDING.test(words()) ? "street-address" : undefined;
}

/** What a field is for, given the few before and after it in its form, the nearest first. */
export function purposeInCompany(field: Alone, before: Alone[], after: Alone[]): Purpose | undefined {
  const { purpose, type, words } = field;
  if (type === "password" && purpose === "password" && !/pass/.test(words())) {
    // Other secrets are masked too.
    if (/\b(?:ssn|tin|social security)\b/.test(words())) return "account-number";
    if (/\b(?:answer|antwort|reponse|respuesta)\b/.test(words())) return undefined;
  }
  if (!/^(?:text|tel|number|month)$/.test(type)) return purpose;
  const repeated = before[0]?.purpose;
  if ((!purpose || purpose === "street-address") && (repeated === "email" || repeated === "tel"))
    if (CONFIRMS.test(words()) && !/\b(?:code|street|postal)\b/.test(words())) return repeated;
  if (signsIn(field, before, after)) return "username";
  return (
    ((before.some(isCard) || after.some(isCard)) && onCard(field, before, after)) ||
    inAddress(field, before[0]) ||
    purpose
  );
}
