import type { Verdict } from "../rules/dialect.ts";
import { isEmpty, itemsOf, textOf } from "../rules/values/text.ts";
import type { Condition, Field, Step } from "./field.ts";
import { describeFailure, type Failure } from "./messages.ts";
import type { Run } from "./scope.ts";
import { own } from "./setup.ts";
import type { FieldError, RemoteAnswer, RemoteRequest } from "./types.ts";

/** Failures that are still to come, for the field of that name. */
export type Pending = [name: string, errors: Promise<FieldError[]>][];

const FAILED: Failure = {};

function isThenable(verdict: unknown): verdict is PromiseLike<Verdict> {
  return typeof (verdict as PromiseLike<Verdict> | undefined)?.then === "function";
}

/** A function written in plain JavaScript may answer with a match or with nothing. */
function failureOf(verdict: unknown): Failure | undefined {
  if (typeof verdict === "string") return { given: verdict };
  return verdict ? undefined : FAILED;
}

function holds({ key, plan }: Condition, outer: Run): boolean {
  const run = outer.at(outer.setup.lookup(key).name(outer.row));
  const value = run.get(key);
  if (plan.isIgnored?.(value, run)) return true;
  const isSkipped = plan.isEmpty(value, run);
  return plan.checks.every((check) => (isSkipped && !check.onEmpty) || !failureOf(check.test(value, run)));
}

function applies({ plan, depends, conditions }: Field, value: unknown, run: Run): boolean {
  if (plan.isIgnored?.(value, run) || (depends && !depends(run.data, run.name))) return false;
  return conditions.every((condition) => holds(condition, run));
}

function remoteRequests(name: string, value: unknown, run: Run): RemoteRequest[] {
  const remote = own(run.setup.options.remotes, name);
  if (!remote || isEmpty(value)) return [];
  return itemsOf(value).map((item) => ({ name, remote, field: run.name, value: textOf(item) ?? "" }));
}

function remoteFailure(answers: RemoteAnswer[]): Failure | undefined {
  const refusal = answers.find((answer) => answer && !answer.valid);
  return refusal && { given: refusal.message, variant: refusal.message ? "answered" : undefined };
}

function knownFailures(field: Field, steps: readonly Step[], value: unknown, run: Run): FieldError[] | undefined {
  const { knownAnswer } = run.options;
  if (!knownAnswer) return undefined;
  for (const step of steps) {
    const { remote } = step.check;
    const failure = remote && remoteFailure(remoteRequests(remote, value, run).map((request) => knownAnswer(request)));
    if (failure) return [describeFailure(field, step, value, run, failure)];
  }
  return undefined;
}

async function askStep({ check }: Step, value: unknown, run: Run): Promise<Failure | undefined> {
  if (check.remote === undefined) return failureOf(await check.test(value, run));
  const { remote } = run.setup.options;
  if (!remote)
    throw new Error(`The rule remote:${check.remote} needs the "remote" option, a function that answers it.`);
  return remoteFailure(
    await Promise.all(remoteRequests(check.remote, value, run).map(async (request) => remote(request))),
  );
}

async function awaited(
  field: Field,
  step: Step,
  value: unknown,
  run: Run,
  asked: Promise<Failure | undefined>,
): Promise<FieldError[]> {
  const failure = await asked;
  return failure ? [describeFailure(field, step, value, run, failure)] : [];
}

/** The failures of the field at which `run` stands. Async rules run only if there is a `pending` list to join. */
export function judge(field: Field, run: Run, report: string, pending?: Pending): FieldError[] | undefined {
  const value = run.read(field.lookup, run.row);
  if (field.isConditional && !applies(field, value, run)) return undefined;
  const isSkipped = field.isEmpty(value, run);
  let errors: FieldError[] | undefined;
  for (const step of field.steps) {
    if (isSkipped && !step.onEmpty) continue;
    const verdict = step.check.test(value, run);
    if (verdict === true) continue;
    if (verdict !== false && isThenable(verdict)) {
      const asked = Promise.resolve(verdict).then(failureOf);
      if (pending) pending.push([run.name, awaited(field, step, value, run.at(run.name), asked)]);
      // Nobody waits for it, so its rejection must not end the process.
      else asked.catch(() => undefined);
      continue;
    }
    const failure = failureOf(verdict);
    if (!failure) continue;
    const error = describeFailure(field, step, value, run, failure);
    if (report === "first") return [error];
    if (!errors || report === "last") errors = [error];
    // A custom rule is one rule, however many of its parts fail.
    else if (!step.check.partOf || errors.at(-1)?.rule !== error.rule) errors.push(error);
  }
  if (errors || field.asyncSteps.length === 0) return errors;
  const steps = field.asyncSteps.filter((step) => !isSkipped || step.onEmpty);
  if (!pending) return knownFailures(field, steps, value, run);
  const here = run.at(run.name);
  for (const step of steps) pending.push([here.name, awaited(field, step, value, here, askStep(step, value, here))]);
  return undefined;
}
