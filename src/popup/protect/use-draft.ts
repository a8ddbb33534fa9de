import { type Requested, useRequest } from "../shell/use-request.ts";
import type { Review } from "./Review.tsx";

interface Drafted<Answer> {
  answer: Answer;
  Review: typeof Review;
}

/** Asks for a draft, and meanwhile loads its review. That brings the whole engine, which would hold up every popup. */
export function useDraft<Answer>(ask: () => Promise<Answer>): Requested<Drafted<Answer>> {
  return useRequest(async () => {
    const [answer, { Review }] = await Promise.all([ask(), import("./Review.tsx")]);
    return { answer, Review };
  }, []);
}
