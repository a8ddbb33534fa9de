// A whole audit beside axe-core's thirteen form rules, each on a freshly loaded page.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { startExtension, startSite } from "./lib/extension.js";

const RUNS = 5;
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const AXE_RULES = `label label-title-only label-content-name-mismatch form-field-multiple-labels select-name button-name
  input-button-name input-image-alt aria-command-name aria-input-field-name aria-toggle-field-name autocomplete-valid
  duplicate-id-aria`.split(/\s+/);

const rows = (count, row) => Array.from({ length: count }, (_, n) => row(n)).join("");

function control(n) {
  const key = `id="c${n}" name="c${n}"`;
  if (n % 5 === 1) return `<input ${key} type="email" required autocomplete="email">`;
  if (n % 5 === 2) return `<input ${key} pattern="\\d{3}-[A-Z]{3}" maxlength="7" title="Such as 123-ABC">`;
  if (n % 5 === 3) return `<select ${key}><option value="">Select<option>Yes<option>No</select>`;
  return n % 5 === 4 ? `<input ${key} type="checkbox">` : `<input ${key}>`;
}

const ordinary = (count) =>
  rows(count, (n) => `<p><label for="${n % 50 ? "c" : "x"}${n}">Entry ${n}</label> ${control(n)}</p>`);

const extension = await startExtension();
const site = await startSite();
const usedTab = await extension.context.newPage();

/** A new tab has a new process, which must compile the tool afresh while the browser starts the next one. */
async function median(body, measure, { runs = RUNS, newTabs = false } = {}) {
  const address = site.page(`<form method="post">${body}<button>Save</button></form>`);
  const times = [];
  for (let run = 0; run < runs; run++) {
    const tab = newTabs ? await extension.context.newPage() : usedTab;
    await tab.goto(address);
    // The page's own first layout is charged to neither tool.
    await tab.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    times.push(await measure(tab));
    if (newTabs) await tab.close();
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

const formproof = async (tab) => (await extension.audit(tab)).auditMs;

/** What a person waits for: from the start of the popup's page to the report in it. */
async function popup(tab) {
  const page = await extension.context.newPage();
  await page.addInitScript(() => {
    window.reported = new Promise((resolve) => {
      const look = () => document.querySelector("button.finding") && resolve(performance.now());
      new MutationObserver(look).observe(document, { childList: true, subtree: true });
    });
  });
  await page.goto(extension.url(`src/popup/index.html?tab=${await extension.tabIdOf(tab)}`));
  const ms = await page.evaluate(() => window.reported);
  await page.close();
  return ms;
}

async function axe(tab) {
  await tab.evaluate(AXE);
  return tab.evaluate(async (values) => {
    const start = performance.now();
    await window.axe.run({ runOnly: { type: "rule", values }, resultTypes: ["violations"] });
    return performance.now() - start;
  }, AXE_RULES);
}

try {
  // The browser is busy with its own start for some seconds, which would be charged to whichever tool ran first.
  await median(ordinary(500), axe);
  const versus = {};
  for (const { count, ...how } of [{ count: 500 }, { count: 500, newTabs: true }, { count: 5000, runs: 3 }]) {
    const ours = await median(ordinary(count), formproof, how);
    const theirs = await median(ordinary(count), axe, how);
    const times = Number((theirs / ours).toFixed(1));
    versus[`${count} fields${how.newTabs ? ", new tab" : ""}`] = {
      "Formproof ms": Math.round(ours),
      "axe-core ms": Math.round(theirs),
      "times as fast": times,
    };
  }
  console.table(versus);
  const waited = await median(ordinary(500), popup, { newTabs: true });
  console.log(`The popup shows the report on 500 fields in a new tab after ${Math.round(waited)} ms.`);
} finally {
  await extension.close();
  site.close();
}
