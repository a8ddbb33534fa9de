// Sums over rows, long lists and workbooks: in the engine, in a page, in the options page and in the command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../dist/library/index.js";
import { importTypeScript } from "../scripts/lib/typescript.js";
import { startExtension, startSite } from "./lib/extension.js";
import { REPORT_PEAK } from "./lib/peak.js";

const { orderRows, workbook } = await importTypeScript("tests/support/workbook.ts");

const FRAME_MS = 16.7;
const MOST_MEGABYTES = 300;
const ROWS = 2000;
const TOTAL = "formula:{total} = sum({l[*].qty} * {l[*].price})";

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const rounded = (number) => Number(number.toPrecision(3));

function demand(holds) {
  if (!holds) process.exitCode = 1;
}

function timed(work, repeats = 1) {
  const rounds = Array.from({ length: 9 }, () => {
    const start = performance.now();
    for (let count = 0; count < repeats; count++) work(count);
    return (performance.now() - start) / repeats;
  });
  return median(rounds);
}

function engine() {
  const times = {};
  for (const rows of [ROWS, ROWS * 10]) {
    const cells = Array.from({ length: rows }, (_, n) => [
      [`l[${n}].qty`, String(n + 1)],
      [`l[${n}].price`, "19.99"],
    ]);
    const data = Object.fromEntries([["total", "1"], ...cells.flat()]);
    const [sum, unique] = [compile({ total: TOTAL }), compile({ "l[*].qty": "unique" })];
    times[`${rows} rows`] = {
      "sum, ms": rounded(timed(() => sum.validate(data))),
      "unique, ms": rounded(timed(() => unique.validate(data))),
    };
  }
  console.table(times);
  demand(times[`${ROWS} rows`]["sum, ms"] < FRAME_MS);
}

function lists() {
  const times = {};
  for (const size of [100, 10_000, 100_000]) {
    const codes = Array.from({ length: size }, (_, n) => `CC-${100_000 + n * 7}`);
    const form = compile({ code: "in_list:codes" }, { lists: { codes } });
    const start = performance.now();
    form.validate({ code: "CC-1" });
    const look = (change, repeats) =>
      rounded(timed((n) => form.validate({ code: change(codes[(n * 7919) % size]) }), repeats) * 1000);
    times[`${size} entries`] = {
      "indexing, ms": rounded(performance.now() - start),
      "found, µs": look(String, 20_000),
      "one slip, µs": look((code) => `${code}x`, 200),
      "like none, µs": look(() => "CC-abcdefg", 200),
    };
  }
  console.table(times);
}

function command(folder, book) {
  const profile = join(folder, "profile.json");
  const run = (...args) => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ["--import", REPORT_PEAK, "dist/cli/formproof.js", ...args],
      { encoding: "utf8" },
    );
    const megabytes = Math.round(Number(/\d+$/.exec(stderr)) / 1024);
    return { stdout, figures: { seconds: rounded((performance.now() - start) / 1000), "peak MB": megabytes } };
  };
  const learn = run("learn", book);
  writeFileSync(profile, learn.stdout);
  const validate = run("validate", book, "--profile", profile);
  if (!validate.stdout.includes("100,000 rows")) throw new Error("The workbook was not read.");
  console.log(`100,000 rows of 8 columns, ${rounded(statSync(book).size / 2 ** 20)} MB`);
  console.table({ learn: learn.figures, validate: validate.figures });
  demand(Math.max(learn.figures["peak MB"], validate.figures["peak MB"]) < MOST_MEGABYTES);
  return JSON.parse(learn.stdout).profiles[0];
}

/** The main thread's time for a key in one row while the total's message shows, beside the same page with no profile. */
async function page(extension, site) {
  await extension.importProfiles([{ name: "Grid", sites: ["127.0.0.1"], forms: [{ fields: { total: TOTAL } }] }]);
  const row = (n) =>
    `<tr><td><input name="l[${n}].qty" aria-label="Quantity" value="1"><td><input name="l[${n}].price" aria-label="Price" value="19.99">`;
  const rows = Array.from({ length: ROWS }, (_, n) => row(n)).join("");
  const address = site.page(
    `<form action="/save" method="post"><input name="total" aria-label="Total" value="1"><button type="button">Elsewhere</button><table>${rows}</table></form>`,
  );
  const times = {};
  for (const [name, url] of [
    ["no profile", address.replace(site.origin, site.otherOrigin)],
    ["profile", address],
  ]) {
    const tab = await extension.open(url);
    const cdp = await extension.context.newCDPSession(tab);
    await cdp.send("Performance.enable", { timeDomain: "threadTicks" });
    const now = async () =>
      (await cdp.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "ScriptDuration").value *
      1000;
    await tab.click("[name=total]");
    await tab.click("td input");
    if (name === "profile") await tab.waitForSelector("[aria-invalid=true]");
    const spent = [];
    for (const key of "1234567890".repeat(3)) {
      const start = await now();
      await tab.keyboard.press(key);
      await tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20))));
      spent.push((await now()) - start);
    }
    times[name] = { "script time for a key, ms": rounded(median(spent)) };
    await tab.close();
  }
  console.table(times);
  demand(times.profile["script time for a key, ms"] < FRAME_MS);
}

/** How long a trial takes in the options page, and the longest that the page goes without a frame meanwhile. */
async function options(extension, profile, book) {
  await extension.importProfiles([profile]);
  const { id } = (await extension.send("readStore")).profiles.find((stored) => stored.profile.name === profile.name);
  const tab = await extension.openOptions(`#/profile/${id}`);
  const times = {};
  for (const name of ["Try on past records", "Rules from past records"]) {
    await tab.getByRole("button", { name }).click();
    await tab.evaluate(() => {
      window.frameTimes = [];
      const note = (time) => window.frameTimes.push(time) && requestAnimationFrame(note);
      requestAnimationFrame(note);
    });
    const start = performance.now();
    await tab.locator("dialog input[type=file]").setInputFiles(book);
    await tab.getByText("100,000").first().waitFor({ timeout: 120_000 });
    const gap = await tab.evaluate(() =>
      Math.max(...window.frameTimes.slice(1).map((time, index) => time - window.frameTimes[index])),
    );
    times[name] = { seconds: rounded((performance.now() - start) / 1000), "longest frame, ms": Math.round(gap) };
    await tab.reload();
  }
  console.table(times);
}

const folder = mkdtempSync(join(tmpdir(), "formproof-bench-"));
const book = join(folder, "orders.xlsx");
engine();
lists();
writeFileSync(book, workbook({ Orders: orderRows(100_000) }));
const learnt = command(folder, book);
const [site, extension] = [await startSite(), await startExtension()];
try {
  await page(extension, site);
  await options(extension, learnt, book);
} finally {
  await Promise.all([extension.close(), site.close()]);
  rmSync(folder, { recursive: true });
}
