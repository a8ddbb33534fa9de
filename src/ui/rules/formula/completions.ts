import type { KnownField } from "../../../model/known-field.ts";
import { nearestName } from "../../../rules/error.ts";
import { SIGNATURES } from "../../../rules/formula/signatures.ts";
import { keyIn, type Span, tokensOf } from "../../../rules/formula/tokens.ts";
import { searchFor } from "../../search.ts";

export interface Completion {
  /** What takes the place of the `span`. */
  text: string;
  title: string;
  span: Span;
}

/** The fields and functions that the name before the caret may be the start of. */
export function completionsAt(formula: string, caret: number, fields: readonly KnownField[]): Completion[] {
  const before = formula.slice(0, caret);
  const tokens = tokensOf(before);
  const open = tokens.find(({ kind, written }) => kind === "stray" && (written === "{" || written === '"'));
  const last = tokens.at(-1);
  const word =
    last?.kind === "word" && last.end === caret && !/^(?:and?|or?|not?|true|false)$/i.test(last.written)
      ? last
      : undefined;
  const start = open ?? word;
  if (!start || start.written === '"') return [];
  const typed = before.slice(open ? start.end : start.at);
  const rest = (open ? /^[^{}]*\}/ : /^[\p{L}\p{N}_]*/u).exec(formula.slice(caret))?.[0] ?? "";
  const span = { at: start.at, end: caret + rest.length };
  const matches = searchFor(typed);
  const functions = Object.entries(SIGNATURES)
    .filter(([name]) => !open && name.startsWith(typed.toLowerCase()))
    .map(([name, title]) => ({ text: name === "today" ? title : `${name}(`, title, span }));
  const named = fields
    .filter(({ key, title }) => matches(title, key))
    .map(({ key, title }) => ({ text: `{${key}}`, title, span }));
  return [...functions, ...named];
}

/** A name in braces that is no known key and looks like a known field. Any other may be a field that only the page has. */
export function misnamedField(formula: string, fields: readonly KnownField[]): Completion | undefined {
  for (const token of tokensOf(formula).filter(({ kind }) => kind === "field")) {
    const name = keyIn(token);
    if (fields.some(({ key }) => key === name)) continue;
    const nearest = nearestName(
      name,
      fields.flatMap(({ key, title }) => [key, title]),
    );
    const meant = fields.find(({ key, title }) => key === nearest || title === nearest);
    if (meant) return { text: `{${meant.key}}`, title: name, span: token };
  }
  return undefined;
}
