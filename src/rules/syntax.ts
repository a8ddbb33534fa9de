import type { DialectName, Rules } from "../model/profile.ts";
import { RuleError } from "./error.ts";

export interface RuleCall {
  name: string;
  args: string[];
}

export interface WrittenRule extends RuleCall {
  /** The rule as text, for errors. */
  written: string;
}

export function takesPattern(name: string): boolean {
  return name === "regex" || name === "not_regex";
}

function parseText(text: string): WrittenRule {
  const written = text.trimStart();
  const colon = written.indexOf(":");
  if (colon < 0) return { name: written.trim(), args: [], written: written.trim() };
  const name = written.slice(0, colon).trim();
  const rest = written.slice(colon + 1);
  // People write a space after the comma of a list, while a lone text may well be a space.
  const args = takesPattern(name) || !rest.includes(",") ? [rest] : rest.split(",").map((arg) => arg.trim());
  return { name, args, written };
}

function isArgument(arg: unknown): boolean {
  return arg instanceof RegExp || ["string", "number", "boolean"].includes(typeof arg);
}

function parseEntry(entry: unknown): WrittenRule {
  if (typeof entry === "string") return parseText(entry);
  const { rule, args = [], ...unknown } = Object(entry) as { rule?: unknown; args?: unknown };
  if (typeof rule !== "string") throw new RuleError("ruleError_shape");
  if (!Array.isArray(args) || !args.every(isArgument) || Object.keys(unknown).length > 0) {
    throw new RuleError("ruleError_shape", { rule });
  }
  const call = { name: rule, args: args.map(String) };
  return { ...call, written: asText(call) };
}

/** Reads a field's rules in the `formproof` dialect, without judging their names or arguments. */
export function parseRules(rules: unknown): WrittenRule[] {
  const entries: unknown = typeof rules === "string" ? rules.split("|") : rules;
  if (!Array.isArray(entries)) throw new RuleError("ruleError_shape");
  return entries.filter((entry) => typeof entry !== "string" || entry.trim() !== "").map(parseEntry);
}

function asText({ name, args }: RuleCall): string {
  return args.length > 0 ? `${name}:${args.join(",")}` : name;
}

/** Writes rules in the shortest form that reads back the same. */
export function writeRules(calls: readonly RuleCall[]): string | (string | { rule: string; args: string[] })[] {
  const entries = calls.map((call) => {
    const text = asText(call);
    const { args } = parseText(text);
    const survives = args.length === call.args.length && args.every((arg, index) => arg === call.args[index]);
    return survives ? text : { rule: call.name, args: call.args };
  });
  return entries.every((entry) => typeof entry === "string" && !entry.includes("|")) ? entries.join("|") : entries;
}

/** Formproof's own rules, one by one. Undefined for another dialect, or where they are misshapen. */
export function readCalls(rules: Rules, dialect: DialectName = "formproof"): RuleCall[] | undefined {
  if (dialect !== "formproof") return undefined;
  try {
    return parseRules(rules);
  } catch {
    return undefined;
  }
}
