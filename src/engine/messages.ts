import { own } from "../model/own.ts";
import { fill } from "../model/text.ts";
import type { Check, Words } from "../rules/dialect.ts";
import type { Field, Step } from "./field.ts";
import type { Run } from "./scope.ts";
import type { FieldError, Message } from "./types.ts";

function displayName({ setup, options, row }: Run, key: string): string {
  const { displayNames } = setup.options;
  const source = setup.sources.get(key);
  const name = setup.lookup(key).name(row);
  const given =
    typeof displayNames === "function" ? displayNames(name) : (own(displayNames, name) ?? own(displayNames, key));
  const chosen = given || source?.display || setup.declaredNames.get(key);
  return chosen || options.label?.(name) || source?.label || setup.dialect.displayName?.(name) || name;
}

/** The messages that could replace a check's own, the most specific first. */
function replacements({ source }: Field, check: Check, { setup, name }: Run): (Message | undefined)[] {
  const { messages, prefix } = setup.options;
  const { rule, partOf, remote } = check;
  const specific = remote ? [`remote:${remote}`] : [];
  if (partOf && partOf.name !== rule) specific.unshift(partOf.name);
  const forField = [...specific, rule, "*"];
  const fieldNames = [name, source.key, ...(prefix ? [`${prefix}[${name}]`] : [])];
  const dialectKeys = fieldNames.flatMap((field) => setup.dialect.messageKeys?.(field, check) ?? []);
  const general = (key: string): Message | undefined => own(messages, key);
  return [
    ...forField.map((key) => own(source.messages, key)),
    ...dialectKeys.map((key) => own(source.messages, key) ?? general(key)),
    ...forField.flatMap((key) => fieldNames.map((field) => general(`${field}.${key}`))),
    // A custom rule's own message gives way to one set for its name, but not to one set for a rule inside it.
    ...(specific.length > 0 ? specific : [rule]).map(general),
    partOf?.message,
    general(rule),
    general("*"),
  ];
}

function compose(field: Field, check: Check, run: Run, variant: string | undefined): string {
  const label = (key: string): string => displayName(run, key);
  const { messages, translate } = run.setup.options;
  const worded = (message: Message | undefined): string | undefined =>
    typeof message === "object" ? (own(message, variant ?? "") ?? message.string) : message;
  const replacement = (key: string): string | undefined =>
    worded(own(field.source.messages, key) ?? own(messages, `${field.source.key}.${key}`) ?? own(messages, key));
  const example = field.source.examples?.valid?.filter((value) => typeof value === "string").find(Boolean);
  const { compares } = check;
  const compared = compares?.key === undefined ? run.name : run.setup.lookup(compares.key).name(run.row);
  const wording = (value: string): string =>
    (compares?.values.includes(value) && run.options.wording?.(compared, value)) || value;
  const words: Words = { field: label(field.source.key), variant, example, label, wording, replacement, translate };
  const template = replacements(field, check, run).map(worded).find(Boolean);
  if (!template) return check.message(words);
  const args = check.args.map((arg) =>
    check.reads?.includes(arg as string) ? label(arg as string) : wording(String(arg)),
  );
  return fill(check.fill?.(template, words) ?? template, { ...Object.fromEntries(args.entries()), field: words.field });
}

function messageOf(field: Field, step: Step, run: Run, variant: string | undefined): string {
  // Names that come from the page or hold a row differ from one run to the next.
  if (run.options.label || run.options.wording || run.row.length > 0) return compose(field, step.check, run, variant);
  if (variant === undefined) {
    step.message ??= compose(field, step.check, run, variant);
    return step.message;
  }
  const message = step.messages.get(variant) ?? compose(field, step.check, run, variant);
  step.messages.set(variant, message);
  return message;
}

export interface Failure {
  /** The message that a function or a server gave. It may quote the value. */
  given?: string | undefined;
  variant?: string | undefined;
}

const FAILED: Failure = {};

/** A function written in plain JavaScript may answer with a match or with nothing. */
export function failureOf(verdict: unknown): Failure | undefined {
  if (typeof verdict === "string") return { given: verdict };
  return verdict ? undefined : FAILED;
}

export function describeFailure(field: Field, step: Step, value: unknown, run: Run, failure?: Failure): FieldError {
  const { check } = step;
  const rule = check.partOf?.name ?? check.rule;
  const quote = run.options.quoteValues !== false;
  if (quote && failure?.given) return { rule, message: failure.given };
  const { translate } = run.setup.options;
  const message = messageOf(field, step, run, failure?.variant ?? check.variant?.(value, run));
  const hint = check.explain?.(value, run, translate, quote);
  if (hint === undefined) return { rule, message };
  const first = !message.endsWith(".") && /[\p{L}\p{N}]$/u.test(message) ? `${message}.` : message;
  return { rule, message: translate("ruleText_sentences", { first, second: hint }) };
}
