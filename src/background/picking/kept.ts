import type { KeptPlan, ShownSave } from "../../model/draft.ts";
import { takingTurns } from "../../model/turns.ts";
import { overlaid } from "../../profiles/drafting/plan.ts";
import { TabRecords } from "../tab-records.ts";

const PLANS_KEPT = 5;

/** As JSON text, oldest first. They hold rules and labels, and nothing that was typed into the page. */
const records = new TabRecords<string>("plans");
const inTurn = takingTurns();

async function read(tabId: number): Promise<KeptPlan[]> {
  return JSON.parse((await records.read(tabId)) ?? "[]");
}

export function keptPlans(tabId: number): Promise<KeptPlan[]> {
  return inTurn(() => read(tabId));
}

function changePlan(tabId: number, identity: string, change: (before: KeptPlan) => KeptPlan): Promise<void> {
  return inTurn(async () => {
    const plans = await read(tabId);
    const plan = change(plans.find((each) => each.identity === identity) ?? { identity });
    const all = [
      ...plans.filter((each) => each.identity !== identity),
      ...(Object.keys(plan).length > 1 ? [plan] : []),
    ];
    await records.write(tabId, JSON.stringify(all.slice(-PLANS_KEPT)));
  });
}

export function keepPlan(tabId: number, plan: KeptPlan): Promise<void> {
  return changePlan(tabId, plan.identity, () => plan);
}

export function keepShownSave(tabId: number, identity: string, way: ShownSave): Promise<void> {
  return changePlan(tabId, identity, (plan) =>
    "key" in way
      ? { ...plan, keys: [...new Set(plan.keys).add(way.key)] }
      : { ...plan, buttons: overlaid(plan.buttons ?? [], [way.button], ({ selector }) => selector) },
  );
}

export function forgetPlans(tabId: number): Promise<void> {
  return inTurn(() => records.forget(tabId));
}
