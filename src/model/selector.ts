const WORDED = /^(.+?):text\((".*")\)$/s;

/** CSS cannot find a button by its words, so a profile's selector may end in `:text("Save", "Update")`. */
export function splitWords(selector: string): { css: string; words?: string[] } {
  const [, css, list] = WORDED.exec(selector) ?? [];
  return css ? { css, words: JSON.parse(`[${list}]`) } : { css: selector };
}

export function withWords(css: string, words: string[]): string {
  return `${css}:text(${words.map((each) => JSON.stringify(each)).join(", ")})`;
}
