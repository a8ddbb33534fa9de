import type { Profile } from "../../model/profile.ts";
import { changesBetween } from "../changes/diff.ts";

export interface ImportPlan {
  added: Profile[];
  replaced: { before: Profile; after: Profile }[];
  unchanged: Profile[];
}

export function planImport(existing: readonly Profile[], incoming: readonly Profile[]): ImportPlan {
  const byName = new Map(existing.map((profile) => [profile.name, profile]));
  const plan: ImportPlan = { added: [], replaced: [], unchanged: [] };
  for (const after of incoming) {
    const before = byName.get(after.name);
    if (!before) plan.added.push(after);
    else if (changesBetween(before, after).length > 0) plan.replaced.push({ before, after });
    else plan.unchanged.push(after);
  }
  return plan;
}
