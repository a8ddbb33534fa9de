import type { FieldError, RemoteAnswer, RemoteRequest } from "../../../engine/types.ts";
import type { Listing } from "../binding/bindings.ts";
import type { Remotes, Urgency } from "./remotes.ts";
import { isCardNumber, isSecret } from "./secrets.ts";

export interface Outcome extends Listing {
  error: FieldError | undefined;
  /** Remote checks that have yet to answer. */
  pending: Promise<void>[];
  /** Why a remote check has no say. */
  unchecked?: "unanswered" | "secret";
}

export type Failure = Outcome & { error: FieldError };

export function isFailure(outcome: Outcome): outcome is Failure {
  return outcome.error !== undefined;
}

export function blocks({ field }: Listing): boolean {
  return field.mode === "block";
}

/** Checks a field's present value. */
export function outcomeOf(listing: Listing, remotes: Remotes, urgency: Urgency): Outcome {
  const { field, binding } = listing;
  const outcome: Outcome = { ...listing, error: undefined, pending: [] };
  const knownAnswer = (request: RemoteRequest): RemoteAnswer => {
    if (isSecret(field) || isCardNumber(request.value)) {
      outcome.unchecked = "secret";
      return undefined;
    }
    const { answer, pending, unanswered } = remotes.consult(binding.profile, request, urgency);
    if (pending) outcome.pending.push(pending);
    if (unanswered) outcome.unchecked = "unanswered";
    return answer;
  };
  [outcome.error] = field.check({ knownAnswer, quoteValues: false });
  // Telling a secret field takes time, so it is done only for one that fails.
  if (outcome.error && field.source !== "native" && !isSecret(field)) [outcome.error] = field.check({ knownAnswer });
  return outcome;
}
