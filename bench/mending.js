// How many of the fields that a seeded release loses are found again. FORMPROOF_PAGES names a folder of saved pages.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importTypeScript } from "../scripts/lib/typescript.js";
import { startExtension, startSite } from "./lib/extension.js";

const { mendReleases } = await importTypeScript("tests/support/mending.ts");

const folder = process.env.FORMPROOF_PAGES ?? "demo";
const first = Number(process.env.FORMPROOF_SEED ?? 1000);
const seeds = Array.from({ length: Number(process.env.FORMPROOF_RUNS ?? 20) }, (_, index) => first + index);
// A saved page may neither run its scripts nor reach its site.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const [extension, site] = await Promise.all([startExtension(), startSite()]);
const totals = { found: 0, missed: 0, removed: 0, wrong: 0 };
const rows = {};
for (const [index, name] of readdirSync(folder)
  .filter((file) => file.endsWith(".html"))
  .sort()
  .entries()) {
  const address = site.add(`/${name}`, readFileSync(join(folder, name), "utf8"), POLICY);
  const results = await mendReleases(
    extension,
    address,
    seeds.map((seed) => seed + index * 7919),
  );
  rows[name] = Object.fromEntries(Object.entries(results).map(([outcome, { length }]) => [outcome, length]));
  for (const outcome of Object.keys(totals)) totals[outcome] += results[outcome].length;
  for (const { seed, key, to } of results.wrong)
    console.log(`wrong: ${name}, seed ${seed}: ${key} → ${to.title} ${to.foundBy}`);
}
console.table({ ...rows, all: totals });
const share = (100 * totals.found) / (totals.found + totals.missed);
console.log(
  `${share.toFixed(1)}% of the renamed fields found again, ${totals.wrong} wrong, ${totals.removed} removed and left alone`,
);
await extension.close();
site.close();
