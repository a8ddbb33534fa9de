// Records validated a second, beside valibot, ajv and validatorjs: an order form of twelve fields, every second
// record with up to three mistakes, and every message built.
import assert from "node:assert/strict";
import Ajv from "ajv";
import * as v from "valibot";
import Validatorjs from "validatorjs";
import { compile } from "../dist/library/index.js";

const ROUNDS = 7;
const ROUND_MS = 300;
const SKU = /^[A-Z]{3}-\d{4}$/;
const VAT = /^[A-Z]{2}[0-9A-Z]{8,12}$/;
const CURRENCIES = ["EUR", "GBP", "USD", "JPY", "CHF"];

const MISTAKES = Object.entries({
  company: "",
  contact: "A",
  email: "orders.example.com",
  emailAgain: "other@example.com",
  sku: "abc-12",
  quantity: "0",
  price: "free",
  currency: "XYZ",
  vat: "12",
  tracking: "example dot com",
  note: "long ".repeat(50),
  terms: "",
});

function order(index) {
  const count = index % 2 ? 1 + (Math.floor(index / 24) % 3) : 0;
  const wrong = Object.fromEntries(Array.from({ length: count }, (_, n) => MISTAKES[((index >> 1) + n * 7) % 12]));
  const email = wrong.email ?? `orders${index}@example.com`;
  const record = {
    company: `Example Trading ${index}`,
    contact: index % 5 ? "Purchasing" : "Büro Süd",
    email,
    emailAgain: email,
    sku: `BOX-${1000 + index}`,
    quantity: String(1 + (index % 400)),
    price: `${index % 90}.95`,
    currency: CURRENCIES[index % 5],
    vat: `DE${100_000_000 + index}`,
    tracking: index % 4 ? `https://example.com/parcels/${index}` : "",
    note: index % 3 ? "" : "Leave it at the side door.",
    terms: "on",
    ...wrong,
  };
  return { record, failing: Object.keys(wrong).sort() };
}

const pipeRules = (minLength, maxLength) => ({
  company: `required|${maxLength}:80`,
  contact: `required|${minLength}:2|${maxLength}:60`,
  email: "required|email",
  emailAgain: "required|same:email",
  sku: ["required", `regex:${SKU}`],
  quantity: "required|integer|min:1|max:999",
  price: "required|numeric|min:0",
  currency: `required|in:${CURRENCIES}`,
  vat: ["required", `regex:${VAT}`],
  tracking: "url",
  note: `${maxLength}:200`,
  terms: "accepted",
});

function formproof() {
  const form = compile(pipeRules("min_length", "max_length"));
  return (record) => form.validate(record).errors;
}

function byField(issues, fieldOf) {
  const errors = {};
  for (const issue of issues ?? []) {
    errors[fieldOf(issue)] ??= [];
    errors[fieldOf(issue)].push(issue.message);
  }
  return errors;
}

function valibot() {
  const text = (...checks) => v.pipe(v.string(), ...checks);
  const fields = v.object({
    company: text(v.nonEmpty(), v.maxLength(80)),
    contact: text(v.minLength(2), v.maxLength(60)),
    email: text(v.email()),
    emailAgain: text(v.nonEmpty()),
    sku: text(v.regex(SKU)),
    quantity: text(v.transform(Number), v.integer(), v.minValue(1), v.maxValue(999)),
    price: text(v.decimal(), v.transform(Number), v.minValue(0)),
    currency: v.picklist(CURRENCIES),
    vat: text(v.regex(VAT)),
    tracking: v.union([v.literal(""), text(v.url())]),
    note: text(v.maxLength(200)),
    terms: v.literal("on"),
  });
  const repeated = v.partialCheck([["email"], ["emailAgain"]], ({ email, emailAgain }) => email === emailAgain);
  const schema = v.pipe(fields, v.forward(repeated, ["emailAgain"]));
  return (record) => byField(v.safeParse(schema, record).issues, (issue) => issue.path[0].key);
}

// JSON Schema cannot compare text as a number, so patterns stand in for the ranges.
function ajv() {
  const text = (more) => ({ type: "string", ...more });
  const properties = {
    company: text({ minLength: 1, maxLength: 80 }),
    contact: text({ minLength: 2, maxLength: 60 }),
    email: text({ pattern: "^[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+$" }),
    emailAgain: text({ minLength: 1, const: { $data: "1/email" } }),
    sku: text({ pattern: SKU.source }),
    quantity: text({ pattern: "^[1-9]\\d{0,2}$" }),
    price: text({ pattern: "^\\d+(\\.\\d+)?$" }),
    currency: { enum: CURRENCIES },
    vat: text({ pattern: VAT.source }),
    tracking: text({ pattern: "^(https?://\\S+)?$" }),
    note: text({ maxLength: 200 }),
    terms: { const: "on" },
  };
  const schema = { type: "object", properties, required: Object.keys(properties) };
  const check = new Ajv({ allErrors: true, $data: true }).compile(schema);
  return (record) => byField(check(record) ? [] : check.errors, (issue) => issue.instancePath.slice(1));
}

function validatorjs() {
  const rules = pipeRules("min", "max");
  return (record) => {
    const check = new Validatorjs(record, rules);
    check.passes();
    return check.errors.all();
  };
}

const orders = Array.from({ length: 1000 }, (_, index) => order(index));
const engines = [formproof, valibot, ajv, validatorjs].map((make) => ({ name: make.name, run: make(), rates: [] }));

for (const { name, run } of engines) {
  for (const { record, failing } of orders) assert.deepEqual(Object.keys(run(record)).sort(), failing, name);
}

for (let round = 0; round < ROUNDS; round++) {
  for (const { run, rates } of engines) {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < ROUND_MS; count += orders.length) for (const { record } of orders) run(record);
    rates.push((count * 1000) / (performance.now() - start));
  }
}

const median = ({ rates }) => rates.toSorted((a, b) => a - b)[ROUNDS >> 1];
const row = (engine) => ({
  "records a second": Math.round(median(engine)),
  "times valibot": Number((median(engine) / median(engines[1])).toFixed(2)),
});
console.table(Object.fromEntries(engines.map((engine) => [engine.name, row(engine)])));
