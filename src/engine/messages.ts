import { own } from "../model/own.ts";
import { fill } from "../model/text.ts";
import type { Check, Words } from "../rules/dialect.ts";
import { splitFigures } from "../rules/formula/figures.ts";
import { withPrefix } from "../rules/keys.ts";
import type { Field, Step } from "./field.ts";
import type { Run } from "./scope.ts";
import type { FieldSource, Setup } from "./setup.ts";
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
export function replacements(setup: Setup, source: FieldSource, check: Check, name: string): (Message | undefined)[] {
  const { messages, prefix } = setup.options;
  if (!messages && !source.messages) return [check.partOf?.message];
  const { rule, partOf, remote } = check;
  const specific = remote ? [`remote:${remote}`] : [];
  if (partOf && partOf.name !== rule) specific.unshift(partOf.name);
  const forField = [...specific, rule, "*"];
  const fieldNames = [name, source.key, ...(prefix ? [withPrefix(prefix, name)] : [])];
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

function worded(message: Message | undefined, variant: string | undefined): string | undefined {
  return typeof message === "object" ? (own(message, variant ?? "") ?? message.string) : message;
}

function wordsFor({ source }: Field, { compares = [] }: Check, run: Run, variant: string | undefined): Words {
  const label = (key: string): string => displayName(run, key);
  const { messages, translate } = run.setup.options;
  const replacement = (key: string): string | undefined =>
    worded(own(source.messages, key) ?? own(messages, `${source.key}.${key}`) ?? own(messages, key), variant);
  const example = source.examples?.valid?.filter((value) => typeof value === "string").find(Boolean);
  function wordingIn(key: string | undefined, value: string): string {
    const compared = compares.find((each) => each.values.includes(value) && (key ?? each.key) === each.key);
    const name = compared?.key === undefined ? run.name : run.setup.lookup(compared.key).name(run.row);
    return (compared && run.options.wording?.(name, value)) || value;
  }
  const wording = (value: string): string => wordingIn(undefined, value);
  return { field: label(source.key), variant, example, label, wording, wordingIn, replacement, translate };
}

function templateFor({ source }: Field, check: Check, run: Run, variant: string | undefined): string | undefined {
  return replacements(run.setup, source, check, run.name)
    .map((message) => worded(message, variant))
    .find(Boolean);
}

function figureText({ figures }: Field, written: string, run: Run): string {
  const figure = figures.get(written);
  if (!figure) return `{=${written}}`;
  return (run.options.quoteValues === false ? undefined : figure.figure(run)) ?? "…";
}

function compose(field: Field, check: Check, run: Run, variant: string | undefined): string {
  const words = wordsFor(field, check, run, variant);
  const template = templateFor(field, check, run, variant);
  if (!template) return check.message(words);
  const args = check.args.map((arg) =>
    check.reads?.includes(arg as string) ? words.label(arg as string) : words.wording(String(arg)),
  );
  const params = { ...Object.fromEntries(args.entries()), field: words.field };
  // Cut first, so that a label is never taken for an expression, nor a figure for a placeholder.
  return splitFigures(template)
    .map((piece, index) =>
      index % 2 ? figureText(field, piece, run) : fill(check.fill?.(piece, words) ?? piece, params),
    )
    .join("");
}

function messageOf(field: Field, step: Step, run: Run, variant: string | undefined): string {
  // Figures, and names that come from the page or hold a row, differ from one run to the next.
  if (run.options.label || run.options.wording || run.row.length > 0 || field.figures.size > 0)
    return compose(field, step.check, run, variant);
  if (variant === undefined) {
    step.message ??= compose(field, step.check, run, variant);
    return step.message;
  }
  const known = step.messages.get(variant);
  if (known !== undefined) return known;
  const message = compose(field, step.check, run, variant);
  step.messages.set(variant, message);
  return message;
}

/** Whoever writes their own message decides which figures it shows. */
function remarkOn(field: Field, check: Check, run: Run, quote: boolean): string | undefined {
  return check.remark?.(
    run,
    wordsFor(field, check, run, undefined),
    quote && !templateFor(field, check, run, undefined),
  );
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

function failureMessage(field: Field, step: Step, value: unknown, run: Run, failure?: Failure): string {
  const { check } = step;
  const quote = run.options.quoteValues !== false;
  if (quote && failure?.given) return failure.given;
  const { translate } = run.setup.options;
  const message = messageOf(field, step, run, failure?.variant ?? check.variant?.(value, run));
  const hint = check.explain?.(value, run, translate, quote) ?? remarkOn(field, check, run, quote);
  if (hint === undefined) return message;
  const first = !message.endsWith(".") && /[\p{L}\p{N}]$/u.test(message) ? `${message}.` : message;
  return translate("ruleText_sentences", { first, second: hint });
}

export function describeFailure(field: Field, step: Step, value: unknown, run: Run, failure?: Failure): FieldError {
  const rule = ruleNameOf(step.check);
  const message = failureMessage(field, step, value, run, failure);
  return field.source.warn?.includes(rule) ? { rule, message, warns: true } : { rule, message };
}

/** The name that a failure goes by: a custom rule's own, and not that of its part. */
export function ruleNameOf(check: Check): string {
  return check.partOf?.name ?? check.rule;
}
