/** The most work for one text: about a tenth of a second. */
const MOST_STEPS = 4_000_000;

/** What each text may spend once a shared budget is used up. It is ample for a pattern that does not backtrack wildly. */
const LEAST_STEPS = 2000;
const STEPS_PER_CHARACTER = 50;

/** What a data file's budget gains with each record, so that a long file is not judged more harshly than a short one. */
const STEPS_PER_RECORD = 20_000;

/** `unspent` stands for a whole budget, which most work never draws on. */
let shared: Budget | "unspent" | undefined;

/** The work that several texts have between them: twice that of one. */
export class Budget {
  steps = 2 * MOST_STEPS;

  addRecord(): void {
    this.steps = Math.min(2 * MOST_STEPS, this.steps + STEPS_PER_RECORD);
  }
}

/** All the texts that `work` matches, such as the rows of one save, share one budget. An outer one stays in force. */
export function withSharedBudget<Result>(work: () => Result, budget?: Budget): Result {
  if (shared) return work();
  shared = budget ?? "unspent";
  try {
    return work();
  } finally {
    shared = undefined;
  }
}

/** Runs a match with the steps that a text of this length may take now, and charges what it took. */
export function withinBudget<Result>(
  length: number,
  match: (steps: number) => { result: Result; stepsLeft: number },
): Result {
  if (shared === "unspent") shared = new Budget();
  const budget = shared;
  const own = LEAST_STEPS + STEPS_PER_CHARACTER * length;
  const allowed = Math.min(MOST_STEPS, own + (budget?.steps ?? MOST_STEPS));
  const { result, stepsLeft } = match(allowed);
  if (budget) budget.steps = Math.max(0, budget.steps - Math.max(0, allowed - stepsLeft - own));
  return result;
}
