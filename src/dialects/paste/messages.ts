import { own } from "../../model/own.ts";
import { type DialectName, type FieldEntry, toFieldSpec } from "../../model/profile.ts";
import type { Check } from "../../rules/dialect.ts";
import { RuleError } from "../../rules/error.ts";
import { bareContext } from "../common/table.ts";
import { isRecord } from "../common/values.ts";
import { DIALECTS } from "../index.ts";
import type { Token } from "./tokens.ts";

export interface Worded {
  fields: [string, FieldEntry][];
  /** The keys of the messages, and the calls, that no field could take. */
  dropped: string[];
}

function checksOf(key: string, entry: FieldEntry, dialect: DialectName): readonly Check[] {
  try {
    return DIALECTS[dialect].compileField(toFieldSpec(entry).rules, bareContext(key)).checks;
  } catch (error) {
    if (error instanceof RuleError) return [];
    throw error;
  }
}

/** `{email: {required: "…"}}` gives the key `email.required`. */
function flat(value: unknown, path: string[] = []): [key: string, value: unknown][] {
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return [[path.join("."), value]];
  return Object.entries(value).flatMap(([key, item]) => flat(item, [...path, key]));
}

/** Calls such as `setMessage(…)` and `setAttributeNames(…)`. */
export function wordingCalls(tokens: readonly Token[]): string[] {
  const isCall = ({ kind, text }: Token, index: number): boolean =>
    kind === "word" && /^set\w*(?:Message|Attribute|Name)/.test(text) && tokens[index + 1]?.text === "(";
  return [...new Set(tokens.filter(isCall).map(({ text }) => `${text}()`))];
}

/** Gives the fields the messages that stand beside their rules. Of `objects`, those that hold a record's data are passed over. */
export function withMessages(fields: Worded["fields"], objects: object[], dialect: DialectName): Worded {
  const names = new Set(fields.map(([key]) => key));
  const tables = objects
    .filter(isRecord)
    .map((object) => flat(object))
    .filter((entries) => !entries.some(([key]) => names.has(key)));
  const given = Object.fromEntries(tables.flat());
  const used = new Set<string>();
  const worded = fields.map(([key, entry]): [string, FieldEntry] => {
    const messages = checksOf(key, entry, dialect).flatMap((check) => {
      const keys = [...(DIALECTS[dialect].messageKeys?.(key, check) ?? []), `${key}.${check.rule}`, check.rule];
      const found = keys.find((each) => typeof own(given, each) === "string");
      if (found !== undefined) used.add(found);
      return found === undefined ? [] : [[check.rule, given[found]]];
    });
    const spec = toFieldSpec(entry);
    return [
      key,
      messages.length > 0 ? { ...spec, messages: { ...Object.fromEntries(messages), ...spec.messages } } : entry,
    ];
  });
  const isMessage = ([key, value]: [string, unknown]): boolean =>
    used.has(key) || (typeof value === "string" && /\S\s+\S/.test(value));
  const dropped = tables
    .filter((entries) => entries.some(isMessage))
    .flatMap((entries) => entries.flatMap(([key]) => (used.has(key) ? [] : key)));
  return { fields: worded, dropped };
}
