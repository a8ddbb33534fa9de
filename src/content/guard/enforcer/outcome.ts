import type { FieldError, RemoteAnswer, RemoteRequest } from "../../../engine/types.ts";
import { holdsCardNumber } from "../../../meaning/card-numbers.ts";
import type { FieldValue } from "../../../page/widgets/widget.ts";
import type { Listing } from "../binding/bindings.ts";
import type { Values } from "../binding/bound-field.ts";
import type { Remotes, Urgency } from "./remotes.ts";
import { isSecret } from "./secrets.ts";

export interface Outcome extends Listing {
  error: FieldError | undefined;
  /** The message with nothing of the value in it, for the log. */
  plainMessage?: string | undefined;
  /** Set for a value that the record came with, under `changedOnly`. */
  isOld?: boolean;
  /** Set for a value that is remembered, and no longer in the page. */
  memory?: { value: FieldValue; place: Element };
  /** Remote checks that have yet to answer. */
  pending: Promise<void>[];
  /** Why a remote check has no say. */
  unchecked?: "unanswered" | "secret";
}

export type Failure = Outcome & { error: FieldError };

export function isFailure(outcome: Outcome): outcome is Failure {
  return outcome.error !== undefined;
}

export function blocks({ field, isOld, error }: Outcome): boolean {
  return field.mode === "block" && !isOld && !error?.warns;
}

/** Checks a field, with `others` in place of the values in the page. */
export function outcomeOf(
  listing: Listing,
  remotes: Remotes,
  urgency: Urgency,
  moment: object,
  others?: Values,
): Outcome {
  const { field, binding } = listing;
  const outcome: Outcome = { ...listing, error: undefined, pending: [] };
  const knownAnswer = (request: RemoteRequest): RemoteAnswer => {
    if (isSecret(field) || holdsCardNumber(request.value)) {
      outcome.unchecked = "secret";
      return undefined;
    }
    const { answer, pending, unanswered } = remotes.consult(binding.profile, request, urgency);
    if (pending) outcome.pending.push(pending);
    if (unanswered) outcome.unchecked = "unanswered";
    return answer;
  };
  [outcome.error] = field.check({ knownAnswer, moment, quoteValues: false }, others);
  outcome.plainMessage = outcome.error?.message;
  // Telling a secret field takes time, so it is done only for one that fails.
  if (outcome.error && field.source !== "native" && !isSecret(field))
    [outcome.error] = field.check({ knownAnswer, moment }, others);
  return outcome;
}
