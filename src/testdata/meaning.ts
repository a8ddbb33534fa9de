import type { FieldFacts } from "./facts.ts";

const digits = (text: string): string => text.replace(/\D/g, "");
const alphanumerics = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
const words = (text: string): string =>
  text.normalize("NFKC").toLowerCase().replace(/[‘’ʼ]/g, "'").replace(/[‐–]/g, "-").replace(/\s+/g, " ").trim();

/** A dialling code may be added or dropped, and the trunk zero with it. */
function sameNumberToCall(entered: string, shown: string): boolean {
  const [short = "", long = ""] = [entered, shown]
    .map((text) => digits(text).replace(/^0+/, ""))
    .sort((a, b) => a.length - b.length);
  return short.length >= 7 && long.endsWith(short);
}

/** The page's locale is not known, so either reading of its separators will do. */
function sameAmount(entered: string, shown: string): boolean {
  const readings = (text: string): number[] => [
    Number(text.replace(/[^\d.-]/g, "")),
    Number(text.replace(/[^\d,-]/g, "").replace(",", ".")),
  ];
  // A till-style mask fills in from the right, and a person types accordingly.
  const isTillStyle = /^\d+$/.test(entered) && /[.,]\d\d\D*$/.test(shown) && Number(digits(shown)) === Number(entered);
  return /\d/.test(shown) && (isTillStyle || readings(shown).includes(Number(entered.replace(",", "."))));
}

/** A date may be put in another order, with its month in words or its year in full. */
function sameDate(entered: string, shown: string): boolean {
  const parts = (text: string): number[] => (text.match(/\d+/g) ?? []).map((part) => Number(part) % 100);
  const missing = parts(entered).filter((part) => !parts(shown).includes(part));
  return digits(entered) === digits(shown) || missing.length <= (/\p{L}{3}/u.test(shown) ? 1 : 0);
}

function sameAddress(entered: string, shown: string): boolean {
  const bare = (text: string): string => text.toLowerCase().replace(/^(?:https?:\/\/)+|\/$/g, "");
  return bare(entered) === bare(shown);
}

/** Whether what a field shows still says what was entered. Separators, case and formatting may differ. */
export function sameMeaning({ purpose, token = "", type }: FieldFacts, entered: string, shown: string): boolean {
  if (entered === shown) return true;
  // A value that is drawn as dots is kept elsewhere.
  if (/[•●*]{2}/.test(shown)) return true;
  if (type === "password" || purpose === "password") return false;
  if (purpose === "tel") return digits(entered) ? sameNumberToCall(entered, shown) : words(entered) === words(shown);
  if (purpose === "url") return sameAddress(entered, shown);
  if (/^(?:bday|cc-exp)/.test(purpose ?? token) || /^\d+([./-])\d+\1\d+$/.test(entered))
    return /\d/.test(entered) && sameDate(entered, shown);
  const isAmount = type === "number" || /^(?:money|measure|quantity)$/.test(purpose ?? "");
  if (isAmount && /\d/.test(entered)) return sameAmount(entered, shown);
  const isCode = /^(?:cc-number|cc-csc|iban|postal-code|account-number|pin|one-time-code)$/.test(purpose ?? "");
  if ((isCode || /^[\d -]+$/.test(entered)) && alphanumerics(entered))
    return alphanumerics(entered) === alphanumerics(shown);
  return words(entered) === words(shown);
}
