import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { firefoxPath } from "./scripts/lib/firefox.js";

/** Left to `npm run test:slow`. Each of these areas, packaging aside, keeps some of its specs in `npm test`. */
const SLOW = [
  // They install, build and pack the project.
  "delivery/*",
  // They repeat in Firefox what is tested in Chromium.
  "firefox/{pages,policy,probe,routes,saves,sidebar,team}.spec.ts",
  // They start a browser or the command for each test.
  "command/{audit,drafting,endings,flow,manual,open,pictures}.spec.ts",
  "{guard/access,guard/lifecycle,library/playwright,options/pages,popup/flow,protect/first-run}.spec.ts",
  "{store/browser-limits,store/policy,team/counts,team/fetching}.spec.ts",
  // They wait out real pauses and time limits.
  "{audit/examples-after-save,guard/remotes,protect/proof}.spec.ts",
  "probe/{harm,panel,safety,verdicts}.spec.ts",
  // They go through every route, component library, screen or setting.
  "{guard/parts,guard/routes,*/libraries,options/business,options/every-key,options/looks}.spec.ts",
];
const unrunnable = firefoxPath ? [] : ["firefox/**"];

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "test-results/browser",
  projects: [
    { name: "quick", testMatch: "**/*.spec.ts", testIgnore: [...SLOW, ...unrunnable] },
    { name: "slow", testMatch: SLOW, testIgnore: unrunnable },
  ],
  // One more than there are cores, as a test waits for a third of its time.
  workers: Number(process.env.FORMPROOF_WORKERS ?? Math.min(availableParallelism() + 1, 6)),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
});
