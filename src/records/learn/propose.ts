import { compile } from "../../engine/complete.ts";
import { holdsCardNumber } from "../../meaning/card-numbers.ts";
import { classify } from "../../meaning/purpose/classify.ts";
import { SECRET_PURPOSE } from "../../meaning/purpose/purposes.ts";
import type { RuleCall } from "../../rules/syntax.ts";
import { numberFormat } from "../../rules/values/local-numbers.ts";
import { PLAIN_NUMBERS } from "../../rules/values/number-format.ts";
import { isBlank } from "../../rules/values/text.ts";
import { MOST_EXCEPTIONS } from "../types.ts";
import {
  areDigitCodes,
  choices,
  DATES,
  decimals,
  ENOUGH,
  KNOWN_KINDS,
  NUMBERS,
  range,
  TIMES,
  templates,
} from "./candidates.ts";

export interface Proposal {
  rule: RuleCall;
  /** Of how many values, how many pass. Only `required` is tried on the empty ones. */
  tried: number;
  passes: number;
  /** The first that do not, by their place among the records. */
  exceptions: number[];
  /** A rule that the values pass just as well, and that reads them differently. */
  rival?: RuleCall | undefined;
}

const FEWEST_VALUES = 5;
const FEWEST_FOR_UNIQUE = 20;
const SAMPLE = 500;

/** `reading` is the rule that says how the column's numbers are written. */
function judge(rule: RuleCall, reading?: RuleCall): (value: string, row: number) => boolean {
  const rules = [reading, rule].flatMap((each) => (each ? { rule: each.name, args: each.args } : []));
  const validator = compile({ value: rules });
  const options = { batch: { seen: new Map(), row: 0 }, quoteValues: false };
  return (value, row) => {
    options.batch.row = row;
    return !validator.validate({ value }, options).errors.value?.some((error) => error.rule === rule.name);
  };
}

function evidence(rule: RuleCall, values: readonly string[], reading?: RuleCall): Proposal {
  const passes = judge(rule, reading);
  const proposal: Proposal = { rule, tried: 0, passes: 0, exceptions: [] };
  for (const [index, value] of values.entries()) {
    if (isBlank(value) && rule.name !== "required") continue;
    proposal.tried++;
    if (passes(value, index)) proposal.passes++;
    else if (proposal.exceptions.length < MOST_EXCEPTIONS) proposal.exceptions.push(index);
  }
  return proposal;
}

function isEnough({ tried, passes }: Proposal, share: number = ENOUGH): boolean {
  return passes >= tried * share;
}

/** Of the rules that nearly all of a sample passes, those that the most of it does. */
function bestOf(rules: readonly RuleCall[], sample: readonly string[]): RuleCall[] {
  const fitting = rules.map((rule) => evidence(rule, sample)).filter((each) => isEnough(each));
  const most = Math.max(...fitting.map(({ passes }) => passes));
  // A looser rule is not preferred for the sake of a few slips.
  return fitting.filter(({ passes }) => passes >= most - sample.length * 0.01).map(({ rule }) => rule);
}

/** Day and month that could be swapped, or a mark that could be the decimal one. */
function rivalOf([chosen, ...others]: RuleCall[], values: readonly string[]): RuleCall | undefined {
  const order = (rule: RuleCall): string => (rule.args[0] ?? "").replace(/([DMY])\1*|\W/g, "$1");
  const passes = (rule: RuleCall): number => evidence(rule, values).passes;
  if (chosen?.name === "numeric" && chosen.args[0] !== "de" && values.some((value) => /[.,]/.test(value)))
    return others.find((other) => other.args[0] === "de" && passes(other) >= passes(chosen));
  if (chosen?.name !== "date" || chosen.args.length === 0) return undefined;
  return others.find((other) => order(other) !== order(chosen) && passes(other) >= passes(chosen));
}

function numberRules(reading: RuleCall, values: readonly string[], filled: readonly string[]): Proposal[] {
  const { read } = reading.args[0] ? numberFormat(reading.args[0]) : PLAIN_NUMBERS;
  const plains = filled.flatMap((value) => read(value) ?? []);
  const rules = [range(plains), reading.name === "numeric" ? decimals(plains) : undefined];
  return rules.flatMap((rule) => (rule ? evidence(rule, values, reading) : []));
}

/** A key of the records: a code, an address or a running number that hardly repeats. */
function mayBeKey(kind: RuleCall | undefined, filled: readonly string[]): boolean {
  if (!kind || filled.length < FEWEST_FOR_UNIQUE) return false;
  if (kind.name !== "integer") return ["format", "digits_only", "email", "uuid"].includes(kind.name);
  const rising = filled.filter((value, index) => Number(value) > Number(filled[index - 1])).length;
  return rising >= filled.length * 0.9 || rising <= filled.length * 0.1;
}

function kindsOf(filled: readonly string[]): RuleCall[] {
  const stride = Math.ceil(filled.length / SAMPLE);
  const sample = filled.filter((_, index) => index % stride === 0);
  const one = (rule: RuleCall | undefined): RuleCall[] => (rule ? [rule] : []);
  const isCode = areDigitCodes(sample);
  const guesses = [
    (): RuleCall[] => bestOf(KNOWN_KINDS, sample),
    (): RuleCall[] => bestOf(DATES, sample),
    (): RuleCall[] => (isCode ? [] : bestOf(NUMBERS, sample)),
    (): RuleCall[] => (isCode ? [] : bestOf(TIMES, sample)),
    (): RuleCall[] => one(choices(filled)),
    (): RuleCall[] => one(templates(sample)),
    (): RuleCall[] => (isCode ? [{ name: "digits_only", args: [] }] : []),
  ];
  for (const guess of guesses) {
    const kinds = guess();
    if (kinds.length > 0) return kinds;
  }
  return [];
}

/** The rules that nearly all of a column's values pass. */
export function propose(header: string, values: readonly string[]): Proposal[] {
  const filled = values.filter((value) => !isBlank(value));
  if (filled.length < FEWEST_VALUES) return [];
  const proposals = [evidence({ name: "required", args: [] }, values)];
  // Choices and templates would carry the secrets into the profile.
  const isSecret = SECRET_PURPOSE.test(classify({ name: header, label: header }) ?? "");
  const isCard = filled.slice(0, FEWEST_VALUES).every(holdsCardNumber);
  const kinds = isSecret || isCard ? [] : kindsOf(filled);
  const [kind] = kinds;
  if (kind) proposals.push({ ...evidence(kind, values), rival: rivalOf(kinds, values) });
  const unique = mayBeKey(kind, filled) ? evidence({ name: "unique", args: [] }, values) : undefined;
  if (unique && isEnough(unique, 0.98)) proposals.push(unique);
  else if (kind && NUMBERS.includes(kind)) proposals.push(...numberRules(kind, values, filled));
  return proposals.filter((proposal) => isEnough(proposal));
}
