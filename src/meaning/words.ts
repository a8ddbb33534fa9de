/** Words in English, German, French and Spanish match whole; Japanese, which has no spaces, matches anywhere. */
export function patternOfAny(words: string[], japanese: string, flags = ""): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${words.join("|")})(?!\\p{L})|${japanese}`, `iu${flags}`);
}

/** The same, made when it is first used: each takes a third of a millisecond, and a script has a dozen. */
export function anyOf(words: string[], japanese: string): Pick<RegExp, "test"> {
  let pattern: RegExp | undefined;
  return {
    test(text): boolean {
      pattern ??= patternOfAny(words, japanese);
      return pattern.test(text);
    },
  };
}

/** Without soft hyphens and the other unseen marks that say where a line may break, or which way it runs. */
export function withoutBreakHints(text: string): string {
  return text.replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "");
}

/** Lower case words with single spaces between them, and no accents, digits that stand alone, or punctuation. */
export function plainWords(text: string): string {
  const ascii = /^[ -~]*$/.test(text);
  const letters = ascii
    ? text.replace(/[^a-z\d]+/gi, " ")
    : withoutBreakHints(text)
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
  return withoutBreakHints(label)
    .toLowerCase()
    .replace(/[\s*:＊：]/g, "");
}
