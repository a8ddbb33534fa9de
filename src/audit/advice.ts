import type { Issue } from "./check.ts";

/** Spread into an issue that harms nobody, to make it a notice that is said once. */
export const ADVICE = { severity: "notice", once: true } as const;

/** Folds each kind of advice into its first issue, which lists the other elements as related. */
export function saidOnce(issues: Issue[]): Issue[] {
  if (!issues.some(({ once }) => once)) return issues;
  const kinds = Map.groupBy(issues, (issue) => (issue.once ? `${issue.message} ${issue.variant}` : issue));
  return [...kinds.values()].flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ?? [];
    return { ...first, related: [...(first.related ?? []), ...others.map(({ at }) => at)] };
  });
}

/** Spread into an issue where the check cannot tell. Its text `unknown` says why. */
export const UNDECIDED = { undecided: true, once: true, message: "unknown", variant: "unknown" } as const;
