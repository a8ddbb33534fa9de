const PHONE_PARTS: [RegExp, string][] = [
  [
    /\b(?:(?:phone|tel|telephone|mobile) (?:country|prefix|code$)|(?:dial(?:ling|ing)?|calling) ?code|lander?vorwahl|landesvorwahl|indicatif|prefijo)\b|国番号/,
    "tel-country-code",
  ],
  [/\b(?:area code|vorwahl)\b|市外局番/, "tel-area-code"],
  [/\b(?:(?:phone|tel|telephone) ext(?:ension)?|durchwahl)\b|内線/, "tel-extension"],
];
const DATE_PARTS: [RegExp, string][] = [
  [/(?<!birth )\b(?:day|dd|tag|jour|dia)\b/, "day"],
  [/\b(?:month|mm|(?:geburts)?monat|mois|mes)\b/, "month"],
  [/\b(?:year|yy(?:yy)?|(?:geburts)?jahr|annee|ano)\b/, "year"],
];
const BIRTH = /\b(?:birth\w*|dob|bday|geburts\w+|naissance|nacimiento)\b/;
const WHOLE = /\b(?:with|incl\w*|and|mit|avec|con)\b/;

export const EXPIRY =
  /\b(?:exp|expir\w+|(?:valid|good) (?:until|thru|through|to)|gultig bis|ablauf\w*|validite|caducidad|vencimiento)\b|有効期限/;

/** `day`, `month` or `year`, where plain words name just one of them. */
export function datePartIn(words: string): string | undefined {
  const [only, second] = DATE_PARTS.filter(([pattern]) => pattern.test(words));
  return second ? undefined : only?.[1];
}

/** The autofill token for a piece of a phone number, a birth date or a card's expiry. */
export function partTokenIn(words: string): string | undefined {
  if (WHOLE.test(words)) return undefined;
  const part = datePartIn(words);
  if (part && BIRTH.test(words)) return `bday-${part}`;
  if (part && part !== "day" && EXPIRY.test(words)) return `cc-exp-${part}`;
  return PHONE_PARTS.find(([pattern]) => pattern.test(words))?.[1];
}
