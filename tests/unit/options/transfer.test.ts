import { expect, test } from "vitest";
import { coverageOf } from "../../../src/options/access/covers.ts";
import { changesBetween } from "../../../src/options/changes/diff.ts";
import { excerptAgainst } from "../../../src/options/changes/shorten.ts";
import { planImport } from "../../../src/options/transfer/plan.ts";

const profile = (name, fields, rest) => ({ name, sites: ["example.com"], forms: [{ fields }], ...rest });

test("an import is sorted into added, replaced and unchanged, whatever the spelling of defaults", () => {
  const existing = [profile("a", { x: "required" }), profile("b", { x: "required" }), profile("kept", {})];
  const incoming = [
    profile("a", { x: { rules: "required" } }, { mode: "block", override: true }),
    profile("b", { x: "required", toString: "email" }),
    profile("constructor", {}),
  ];
  expect(planImport(existing, incoming)).toEqual({
    unchanged: [incoming[0]],
    replaced: [{ before: existing[1], after: incoming[1] }],
    added: [incoming[2]],
  });
});

test.each([
  ["<all_urls>", "https://a.example/*", true],
  ["*://*/*", "http://[::1]/*", true],
  ["https://*/*", "http://a.example/*", false],
  ["https://*.example.com/*", "https://example.com/*", true],
  ["https://*.example.com/*", "https://*.a.example.com/*", true],
  ["https://*.example.com/*", "https://notexample.com/*", false],
  ["https://*.example.com/*", "https://*/*", false],
  ["https://example.com/*", "https://*.example.com/*", false],
  ["https://example.com:8080/*", "https://example.com/*", false],
])("%s covers %s: %s", (granted, origin, expected) => {
  expect(coverageOf([granted])(origin)).toBe(expected);
});

test("a change at the end of a long list is the part that is shown", () => {
  const before = Array.from({ length: 300 }, (_, index) => `code${index}`).join(", ");
  expect(excerptAgainst(`${before}, added`, before)).toMatch(/^….{30,40}code299, added$/);
  expect(excerptAgainst("short", "shorter")).toBe("short");
});

test("a form that is gone is said to be gone, and those after it are not taken for changed", () => {
  const [a, b, c] = ["a", "b", "c"].map((key) => ({ fields: { [key]: { rules: "required" } } }));
  const profile = (...forms) => ({ name: "P", sites: ["*"], forms });
  expect(changesBetween(profile(a, b, c), profile(b, { fields: { c: "email" } }))).toEqual([
    { path: ["forms", 0], before: a },
    {
      path: ["forms", 1, "fields", "c", "rules"],
      pathBefore: ["forms", 2, "fields", "c", "rules"],
      before: "required",
      after: "email",
    },
  ]);
});

test("of a list, only the entries that go and come are changes", () => {
  const profile = (...list) => ({ name: "P", sites: ["*"], forms: [], lists: { list } });
  expect(changesBetween(profile("a", "b", "c"), profile("d", "c", "a"))).toEqual([
    { path: ["lists", "list"], before: ["b"] },
    { path: ["lists", "list"], after: ["d"] },
  ]);
});
