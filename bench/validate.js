// Time and peak memory of `formproof validate` on a million rows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { REPORT_PEAK } from "./lib/peak.js";

const ROWS = 1_000_000;
const BATCH = 10_000;
const MOST_MEGABYTES = 200;

const FIELDS = {
  name: "required|person_name",
  email: "required|email",
  qty: "integer|min:1",
  price: "numeric",
  born: "date",
};
const RECORDS = {
  valid: (n) => ({
    name: "José Müller",
    email: `user${n}@example.com`,
    qty: 1 + (n % 9),
    price: n / 100,
    born: "1990-04-23",
  }),
  invalid: (n) => ({ name: "José Müller", email: `user${n}`, qty: 0, price: n / 100, born: "23/04/1990" }),
};
const LAYOUTS = {
  csv: { start: `${Object.keys(FIELDS)}\n`, write: (record) => Object.values(record).join(), between: "\n", end: "\n" },
  jsonl: { start: "", write: JSON.stringify, between: "\n", end: "\n" },
  json: { start: "[", write: JSON.stringify, between: ",", end: "]" },
};

function writeData(path, { start, write, between, end }, record) {
  const file = openSync(path, "w");
  for (let first = 0; first < ROWS; first += BATCH) {
    const rows = Array.from({ length: BATCH }, (_, index) => write(record(first + index)));
    writeSync(file, (first === 0 ? start : between) + rows.join(between));
  }
  writeSync(file, end);
  closeSync(file);
}

async function measure(data, profile, expectedCode) {
  const started = performance.now();
  const args = [
    "--import",
    REPORT_PEAK,
    "dist/cli/formproof.js",
    "validate",
    data,
    "--profile",
    profile,
    "--format",
    "json",
  ];
  const child = spawn(process.execPath, args);
  let last = "";
  child.stdout.on("data", (bytes) => {
    last = (last + bytes.subarray(-40)).slice(-40);
  });
  const [peak, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (code !== expectedCode || !last.includes(`"rows": ${ROWS}`)) throw new Error(`The run failed: ${peak}`);
  return { seconds: Number(((performance.now() - started) / 1000).toFixed(1)), "peak MB": Math.round(peak / 1024) };
}

const folder = mkdtempSync(join(tmpdir(), "formproof-bench-"));
try {
  const profile = join(folder, "profile.json");
  writeFileSync(
    profile,
    JSON.stringify({ formproof: 1, profiles: [{ name: "Bench", sites: ["*"], forms: [{ fields: FIELDS }] }] }),
  );
  const results = {};
  for (const [extension, layout] of Object.entries(LAYOUTS)) {
    for (const [kind, record] of Object.entries(RECORDS)) {
      const data = join(folder, `rows.${extension}`);
      writeData(data, layout, record);
      const measured = await measure(data, profile, kind === "valid" ? 0 : 1);
      results[`${extension}, all ${kind}`] = { "file MB": Math.round(statSync(data).size / 2 ** 20), ...measured };
      if (measured["peak MB"] >= MOST_MEGABYTES) process.exitCode = 1;
    }
  }
  console.table(results);
} finally {
  rmSync(folder, { recursive: true });
}
