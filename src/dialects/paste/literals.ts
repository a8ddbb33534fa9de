import type { DialectName, FieldEntry, FieldSpec, Messages, Rules } from "../../model/profile.ts";
import { RuleError } from "../../rules/error.ts";
import { bareContext } from "../common/table.ts";
import { isRecord } from "../common/values.ts";
import { DIALECTS } from "../index.ts";
import { plain } from "./plain.ts";
import { PasteError } from "./problem.ts";
import { Code, Reader } from "./reader.ts";
import { endsValue, type Token } from "./tokens.ts";

interface Candidate {
  fields: [key: string, rules: unknown][];
  offset: number;
}

const BEFORE_BLOCK = [")", "=>", "else", "try", "finally", "do"];

/** Lines copied from the middle of an object get their braces back. */
function braced(tokens: readonly Token[]): readonly Token[] {
  const [first, second] = tokens;
  if (second?.text !== ":" || first?.text === "rules") return tokens;
  const mark = (text: string, near: Token | undefined): Token => ({ kind: "mark", text, offset: near?.offset ?? 0 });
  return [mark("{", first), ...tokens, mark("}", tokens.at(-1))];
}

function fieldsIn(literal: object, dialect: DialectName): Candidate["fields"] {
  const { fields } = DIALECTS[dialect];
  const isListed = dialect === "validate-js" || dialect === "regulate";
  if (Array.isArray(literal) && !isListed) return [];
  const isOneEntry =
    isListed && "name" in literal && typeof literal.name === "string" && (dialect === "regulate" || "rules" in literal);
  try {
    return fields ? fields(isOneEntry ? [literal] : literal) : Object.entries(literal);
  } catch (error) {
    if (error instanceof RuleError) return [];
    throw error;
  }
}

function candidates(tokens: readonly Token[], dialect: DialectName): (Candidate & { literal: unknown })[] {
  const reader = new Reader(braced(tokens));
  const found = [];
  while (reader.peek().kind !== "end") {
    const { text, offset } = reader.peek();
    const before = reader.peek(-1).kind === "end" ? undefined : reader.peek(-1);
    const isDeclared = text === "{" && before?.kind === "word" && endsValue(before);
    if (
      (text === "{" && !isDeclared && !BEFORE_BLOCK.includes(before?.text ?? "")) ||
      (text === "[" && !endsValue(before))
    ) {
      const literal = reader.group() as object;
      found.push({ literal, fields: fieldsIn(literal, dialect), offset });
    } else reader.next();
  }
  return found.filter(
    ({ literal, fields }) =>
      fields.length > 0 || (Array.isArray(literal) && literal.some((item) => item instanceof Code || isRecord(item))),
  );
}

/** How many of its fields hold rules of the dialect. This tells the rules from the data and messages beside them. */
function fitness({ fields }: Candidate, dialect: DialectName): number {
  return fields.filter(([key, rules]) => {
    try {
      return DIALECTS[dialect].compileField(rules, bareContext(key)).checks.length > 0;
    } catch (error) {
      if (error instanceof RuleError) return false;
      throw error;
    }
  }).length;
}

/** In a profile, a field's object holds the field keys, so rules that are an object go under `rules`. */
function toEntry(key: string, given: unknown, dialect: DialectName, offset: number): FieldEntry {
  if (typeof given === "string" || Array.isArray(given)) return given;
  if (!isRecord(given)) throw new PasteError("paste_noRules", offset, { name: key });
  if (dialect === "validate-js") {
    const { rules, display, depends } = given;
    if (depends !== undefined) throw new PasteError("paste_depends", offset, { name: key });
    const entry = toEntry(key, rules, dialect, offset);
    return typeof display === "string" ? { rules: entry as Rules, display } : entry;
  }
  if (dialect === "regulate") {
    const { name: _name, display_error: _place, display_as: display, error, ...rules } = given;
    const messages = typeof error === "string" ? { "*": error } : (error as Messages | undefined);
    return { rules, ...(typeof display === "string" && { display }), ...(messages && { messages }) };
  }
  return dialect === "formproof" ? (given as unknown as FieldSpec) : { rules: given };
}

/** The fields of the object or array literal that best fits the dialect. */
export function fieldsOfLiterals(tokens: readonly Token[], dialect: DialectName): [string, FieldEntry][] {
  const ranked = candidates(tokens, dialect).map((candidate) => ({
    ...candidate,
    fitness: fitness(candidate, dialect),
  }));
  const [best] = ranked.sort((a, b) => b.fitness - a.fitness);
  if (!best) return [];
  const { literal, offset } = best;
  return fieldsIn(plain(literal, dialect, offset) as object, dialect).map(([key, rules]) => [
    key,
    toEntry(key, rules, dialect, offset),
  ]);
}
