/** A stretch of a formula, in code units. */
export interface Span {
  at: number;
  end: number;
}

export interface Token extends Span {
  kind: "field" | "text" | "date" | "number" | "word" | "sign" | "stray";
  written: string;
}

const KINDS = ["field", "text", "date", "number", "word", "sign", "stray"] as const;
const TOKEN =
  /(\{[^{}]*\})|("(?:[^"]|"")*")|(\d{4}-\d\d-\d\d(?![\d.]))|(\d+(?:\.\d+)?|\.\d+)|([\p{L}_][\p{L}\p{M}\p{N}_]*)|(<=|>=|<>|!=|=(?![=<>])|[-+*/<>(),])|(=[=<>]|&&|\|\||\S)/gu;

/** Cuts any text into tokens, so that it also serves for a formula that is still being typed. */
export function tokensOf(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map((match) => ({
    kind: KINDS.find((_, index) => match[index + 1] !== undefined) ?? "stray",
    written: match[0],
    at: match.index,
    end: match.index + match[0].length,
  }));
}

export function keyIn({ written }: Token): string {
  return written.slice(1, -1).trim();
}

export function fieldsIn(formula: string): string[] {
  return tokensOf(formula).flatMap((token) => (token.kind === "field" ? keyIn(token) : []));
}

/** Writes something else in place of each field, and leaves the rest as it was typed. */
export function replaceFields(formula: string, replace: (key: string) => string | undefined): string {
  return formula.replace(TOKEN, (whole, field?: string) => (field && replace(field.slice(1, -1).trim())) || whole);
}

/** A quotation mark inside a text is doubled, as in a spreadsheet. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
