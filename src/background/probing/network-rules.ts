// The browser's own block on a tab's requests. It holds where the wrappers in the page cannot reach: workers,
// style sheets, new frames, references taken earlier. It covers only hosts that Formproof has access to.

import { takingTurns } from "../../model/turns.ts";
import { hasAccessTo, isFirefox, patternFor } from "../../platform/access.ts";
import { browser } from "../../platform/browser.ts";

type Rule = chrome.declarativeNetRequest.Rule;

const rules = chrome.declarativeNetRequest;
const NO_TAB = -1;
/** Code and styles that a page loads on demand. Without a query there is no value in the address. */
const STATIC_FILE = "^[^?]*\\.(m?js|css|woff2?|svg|png|webp)$";

function rulesFor(tabId: number, host: string): Omit<Rule, "id">[] {
  const block = { type: "block" } as const;
  const writes = { excludedRequestMethods: ["get", "head"] } satisfies Rule["condition"];
  const tabIds = [tabId];
  const inTab: Omit<Rule, "id">[] = [
    // Without `resourceTypes` this leaves out the page itself, so the person can still go elsewhere.
    { action: block, condition: { tabIds } },
    { action: block, condition: { tabIds, resourceTypes: ["main_frame"], ...writes } },
    {
      priority: 2,
      action: { type: "allow" },
      condition: { tabIds, regexFilter: STATIC_FILE, resourceTypes: ["script", "stylesheet", "font", "image"] },
    },
  ];
  // What a service worker sends belongs to no tab.
  const inWorker = { action: block, condition: { tabIds: [NO_TAB], initiatorDomains: [host], ...writes } };
  return host ? [...inTab, inWorker] : inTab;
}

/** One change at a time, since each picks its ids from what is there. */
const inTurn = takingTurns();

const ruleIds = async (): Promise<number[]> => (await rules.getSessionRules()).map(({ id }) => id);

/** The origin that must be granted first. Firefox applies no rule on the strength of `activeTab` alone. */
export async function accessForRules(tabId: number): Promise<string | undefined> {
  const url = isFirefox() ? URL.parse((await browser.tabs.get(tabId)).url ?? "") : null;
  return url?.hostname && !(await hasAccessTo(url)) ? patternFor(url) : undefined;
}

/** Returns the function that lifts the block. */
export async function blockRequests(tabId: number): Promise<() => Promise<void>> {
  const { url = "" } = await browser.tabs.get(tabId);
  return inTurn(async () => {
    const first = Math.max(0, ...(await ruleIds())) + 1;
    const addRules = rulesFor(tabId, URL.parse(url)?.hostname ?? "").map((rule, index) => ({
      ...rule,
      id: first + index,
    }));
    await rules.updateSessionRules({ addRules });
    let removeRuleIds = addRules.map(({ id }) => id);
    return () =>
      inTurn(async () => {
        await rules.updateSessionRules({ removeRuleIds });
        removeRuleIds = [];
      });
  });
}

/** Lifts the blocks of a worker that was stopped, each once `windDown` has dealt with its tab. */
export function liftLeftovers(windDown: (tabId: number) => Promise<void>): Promise<void> {
  return inTurn(async () => {
    const left = await rules.getSessionRules();
    if (left.length === 0) return;
    const tabIds = new Set(left.flatMap(({ condition }) => condition.tabIds ?? []));
    tabIds.delete(NO_TAB);
    await Promise.allSettled([...tabIds].map(windDown));
    await rules.updateSessionRules({ removeRuleIds: left.map(({ id }) => id) });
  });
}
