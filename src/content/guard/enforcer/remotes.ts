import type { RemoteAnswer, RemoteRequest } from "../../../engine/types.ts";
import { holdsCardNumber } from "../../../meaning/card-numbers.ts";
import { TOO_LATE, within } from "../../../model/patience.ts";
import { REMOTE_TIMEOUT_MS, type RemoteVerdict } from "../../../model/requests/guard.ts";
import { send } from "../../../platform/send.ts";
import { frameAddress } from "../address.ts";
import { twice } from "../background.ts";
import type { Listing } from "../binding/bindings.ts";
import { isSecret } from "./secrets.ts";

const FRESH_MS = 30_000;
const KEPT = 5000;

interface Question {
  /** The last answer. Undefined until there is one. */
  verdict?: RemoteVerdict;
  pending?: Promise<void> | undefined;
  freshUntil: number;
  /** Whether a save has been decided by it. */
  used: boolean;
}

/** `known` asks nothing; `live` asks what has never been asked; `save` also asks again what may be out of date. */
export type Urgency = "known" | "live" | "save";

export interface RemoteState {
  answer: RemoteAnswer;
  pending?: Promise<void> | undefined;
  /** Why the server has no say. */
  unchecked?: "unanswered" | "secret" | undefined;
}

/** Answers are kept by the value that they are about, so a late one can never be taken for the present value's. */
export class Remotes {
  readonly #questions = new Map<string, Question>();
  readonly #onAnswer: () => void;
  readonly #consulted = new Set<Question>();

  constructor(onAnswer: () => void) {
    this.#onAnswer = onAnswer;
  }

  consult({ field, binding }: Listing, request: RemoteRequest, urgency: Urgency): RemoteState {
    if (isSecret(field) || holdsCardNumber(request.value)) return { answer: undefined, unchecked: "secret" };
    const { name, managed } = binding.profile;
    const key = JSON.stringify([name, managed, request.remote, request.value]);
    const question = this.#questions.get(key) ?? { freshUntil: 0, used: false };
    const due = urgency === "save" ? question.freshUntil < Date.now() : question.verdict === undefined;
    if (due && urgency !== "known" && !question.pending) {
      if (this.#questions.size > KEPT) this.#questions.clear();
      this.#questions.set(key, question);
      const payload = {
        address: frameAddress(),
        profile: { name, managed },
        remote: request.name,
        value: request.value,
      };
      question.pending = this.#ask(question, () => send("askRemote", payload));
    }
    if (urgency === "save") this.#consulted.add(question);
    const { verdict, pending } = question;
    const waiting = urgency === "save" && pending !== undefined;
    const unchecked = !pending && verdict === null ? "unanswered" : undefined;
    return { answer: waiting ? undefined : (verdict ?? undefined), pending, unchecked };
  }

  async #ask(question: Question, request: () => Promise<RemoteVerdict>): Promise<void> {
    const verdict = await within(REMOTE_TIMEOUT_MS, twice(request)).catch(() => null);
    question.verdict = verdict === TOO_LATE ? null : verdict;
    question.pending = undefined;
    question.freshUntil = Date.now() + FRESH_MS;
    this.#onAnswer();
  }

  /** Call when a save has had its verdict. */
  markUsed(): void {
    for (const question of this.#consulted) question.used = true;
  }

  /** A save, or what the person did about a refusal, may have changed the server's answer. */
  expireUsed(): void {
    for (const question of this.#consulted) {
      if (!question.used) continue;
      Object.assign(question, { freshUntil: 0, used: false });
      this.#consulted.delete(question);
    }
  }
}
