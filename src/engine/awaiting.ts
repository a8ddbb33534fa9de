import { own } from "../model/own.ts";
import { isEmpty, itemsOf, textOf } from "../rules/values/text.ts";
import type { Field, Step } from "./field.ts";
import { describeFailure, type Failure, failureOf } from "./messages.ts";
import type { Run } from "./scope.ts";
import type { FieldError, RemoteAnswer, RemoteRequest } from "./types.ts";

/** Failures that are still to come, for the field of that name. */
export type Pending = [name: string, errors: Promise<FieldError[]>][];

function remoteRequests(name: string, value: unknown, run: Run): RemoteRequest[] {
  const remote = own(run.setup.options.remotes, name);
  if (!remote || isEmpty(value)) return [];
  return itemsOf(value).map((item) => ({ name, remote, field: run.name, value: textOf(item) ?? "" }));
}

function remoteFailure(answers: RemoteAnswer[]): Failure | undefined {
  const refusal = answers.find((answer) => answer && !answer.valid);
  return refusal && { given: refusal.message, variant: refusal.message ? "answered" : undefined };
}

export function knownFailures(
  field: Field,
  steps: readonly Step[],
  value: unknown,
  run: Run,
): FieldError[] | undefined {
  const { knownAnswer } = run.options;
  if (!knownAnswer) return undefined;
  for (const step of steps) {
    const { remote } = step.check;
    const failure = remote && remoteFailure(remoteRequests(remote, value, run).map((request) => knownAnswer(request)));
    if (failure) return [describeFailure(field, step, value, run, failure)];
  }
  return undefined;
}

export async function askStep({ check }: Step, value: unknown, run: Run): Promise<Failure | undefined> {
  if (check.remote === undefined) return failureOf(await check.test(value, run));
  const { remote } = run.setup.options;
  if (!remote) throw new Error(`The rule remote:${check.remote} needs a function as the "remote" option.`);
  const answers = remoteRequests(check.remote, value, run).map(async (request) => remote(request));
  return remoteFailure(await Promise.all(answers));
}

export async function awaited(
  field: Field,
  step: Step,
  value: unknown,
  run: Run,
  asked: Promise<Failure | undefined>,
): Promise<FieldError[]> {
  const failure = await asked;
  return failure ? [describeFailure(field, step, value, run, failure)] : [];
}
