import type { Basis } from "./check.ts";
import { byCheckId } from "./check-id.ts";

export interface CheckEntry extends Basis {
  id: string;
}

/** Every check, by id. `describeChecks` gives their titles. */
export const CHECKS: CheckEntry[] = byCheckId(
  import.meta.glob<Basis>(["./checks/*.ts", "./probe-checks/*.ts"], { eager: true, import: "basis" }),
).map(([id, basis]) => ({ id, ...basis }));
