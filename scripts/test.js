// Sets up, then runs the unit tests and the quick browser tests, or only what --unit or --slow names.
// Its last line counts them all.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { firefoxPath } from "./lib/firefox.js";
import { installPackages } from "./lib/packages.js";
import { runTool } from "./lib/run.js";
import { setUp } from "./lib/set-up.js";

const RESULTS = "test-results";

/** A runner that fails without naming a test, as on a file that does not load, counts as one failure. */
function tally(exitCode, file, count) {
  try {
    const { passed, failed, skipped } = count(JSON.parse(readFileSync(file, "utf8")));
    return { passed, failed: failed || Number(exitCode !== 0), skipped };
  } catch {
    return { passed: 0, failed: 1, skipped: 0 };
  }
}

function unitTests() {
  const file = `${RESULTS}/unit.json`;
  const code = runTool("vitest", "vitest", ["run", "--reporter=dot", "--reporter=json", `--outputFile.json=${file}`]);
  return tally(code, file, (run) => ({
    passed: run.numPassedTests,
    failed: run.numFailedTests,
    skipped: run.numPendingTests,
  }));
}

function browserTests(project) {
  const file = `${RESULTS}/browser.json`;
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: file };
  const code = runTool("@playwright/test", "playwright", ["test", `--project=${project}`, "--reporter=dot,json"], {
    env,
  });
  return tally(code, file, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected,
    skipped: stats.skipped,
  }));
}

const { values: only } = parseArgs({ options: { unit: { type: "boolean" }, slow: { type: "boolean" } } });
rmSync(RESULTS, { recursive: true, force: true });
await (only.unit ? installPackages : setUp)({ withTools: true });
mkdirSync(RESULTS, { recursive: true });
const runs = [...(only.slow ? [] : [unitTests()]), ...(only.unit ? [] : [browserTests(only.slow ? "slow" : "quick")])];
const [passed, failed, skipped] = ["passed", "failed", "skipped"].map((key) =>
  runs.reduce((sum, run) => sum + run[key], 0),
);
if (!firefoxPath && !only.unit)
  console.log("Firefox was not found, so its tests did not run. Install it, or set FORMPROOF_FIREFOX.");
writeFileSync(`${RESULTS}/counts.txt`, `${passed} ${failed}\n`);
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed > 0 ? 1 : 0;
