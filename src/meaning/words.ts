/** Words in English, German, French and Spanish match whole; Japanese, which has no spaces, matches anywhere. */
export function anyOf(words: string[], japanese: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${words.join("|")})(?!\\p{L})|${japanese}`, "iu");
}

/** Lower case words with single spaces between them, and no accents, digits that stand alone, or punctuation. */
export function plainWords(text: string): string {
  const ascii = /^[ -~]*$/.test(text);
  const letters = ascii
    ? text.replace(/[^a-z\d]+/gi, " ")
    : text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC")
        .replace(/[^a-z\d\u00c0-\u1fff\u3041-\u30fa\u30fc-\ud7ff々〒]+/gi, " ");
  return letters
    .toLowerCase()
    .replace(/\d+(?![^ ])/g, "")
    .replace(/ +/g, " ")
    .trim();
}

/** `billing[firstName]` gives "billing first name". */
export function identifierWords(identifier: string): string {
  return plainWords(identifier.slice(-120).replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4"));
}

/** A label without the asterisk and the colon around it. */
export function withoutMarks(label: string): string {
  return label.replace(/^[\s*＊]+|[\s*:＊：]+$/g, "");
}

/** Case, spacing, `*` and `:` make no difference to a profile's `label`. */
export function comparableLabel(label: string): string {
  return label.toLowerCase().replace(/[\s*:＊：]/g, "");
}
