import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fill } from "../../../src/model/text.ts";
import { groupFindings } from "../../../src/reports/groups.ts";
import { REPORT_FORMATS, renderReport } from "../../../src/reports/index.ts";
import { FULL, finding, HOSTILE, reportOf, reportWith } from "../../fixtures/reports/samples.ts";

const formats = Object.keys(REPORT_FORMATS);
const pageText = fc.oneof(
  fc.constant(HOSTILE),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...HOSTILE) }),
);

test("one cause makes one group, and the gravest group comes first", () => {
  const groups = groupFindings([
    finding({ severity: "notice", fingerprint: "a" }),
    finding({ severity: "notice", cause: "x", fingerprint: "b" }),
    finding({ severity: "warning", cause: "x", check: "other", fingerprint: "c" }),
    finding({ severity: "error", cause: "x", fingerprint: "d" }),
    finding({ severity: "notice", fingerprint: "e" }),
  ]);
  expect(groups.map(({ severity, findings }) => `${severity} ${findings.map((each) => each.fingerprint)}`)).toEqual([
    "error b,d",
    "warning c",
    "notice a",
    "notice e",
  ]);
});

describe.each(formats)("%s", (format) => {
  test("shows findings, what was skipped and the probe", () => {
    const text = renderReport(FULL, format);
    for (const part of ["label-for-missing-target", "input[name=again]", "No access to ads.example", "José"])
      expect(text).toContain(part);
  });

  test("holds no control character, whatever the page says", () => {
    const unseen = /(?![\r\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\uffff]/u;
    fc.assert(fc.property(pageText, (text) => !unseen.test(renderReport(reportWith(text), format))));
  });

  test("takes a report without pages, and a check named like a property of objects", () => {
    expect(renderReport({ formproof: 1, pages: [], checks: {} }, format)).not.toMatch(/undefined|NaN/);
    expect(renderReport(reportOf([finding({ check: "constructor" })]), format)).not.toMatch(/undefined|NaN/);
  });
});

test.each(["text", "html", "markdown"])("%s sets WCAG failures apart from advice, and says a cause once", (format) => {
  const text = renderReport(FULL, format);
  const [failures, advice] = text.slice(text.indexOf("WCAG failures")).split("Advice");
  expect(failures).toContain("pattern-no-hint");
  expect(failures).toContain("In the baseline");
  expect(failures).not.toContain("maxlength-too-short");
  expect(advice.match(/Raise maxlength/g)).toHaveLength(1);
  expect(text).toContain("1 error, 1 warning, 2 in the baseline");
});

test("words are in the language of the translator", () => {
  const german = { ...JSON.parse(readFileSync("_locales/de/reports.json", "utf8")), language: "de" };
  const page = renderReport(FULL, "html", (key, params) => fill(german[key], params), { date: new Date(2026, 11, 25) });
  for (const part of ['<html lang="de">', "WCAG-Verstöße", "1 Warnung", "25. Dezember 2026"])
    expect(page).toContain(part);
});

test("text is coloured only on request, and a long group keeps its new places", () => {
  const many = Array.from({ length: 9 }, (_, n) => finding({ cause: "x", path: [`#f${n}`], baseline: n < 8 }));
  const text = renderReport(reportOf(many), "text");
  expect(text).toContain("#f8");
  expect(text).toContain("and 4 more");
  expect(renderReport(FULL, "text", undefined, { colour: true })).toContain("\x1b[31mError\x1b[0m");
});

test("JSON gives back the report", () => {
  fc.assert(
    fc.property(
      pageText,
      (text) => void expect(JSON.parse(renderReport(reportWith(text), "json"))).toEqual(reportWith(text)),
    ),
  );
});

test("Markdown has no link, tag, heading or table cell of the page's", () => {
  const outsideCode = renderReport(reportWith(HOSTILE), "markdown").replace(/\\.|(`+).*?\1/gs, "");
  expect(outsideCode).not.toMatch(/[<[@]|:\/\/|^# h/m);
  const table = renderReport(reportWith(HOSTILE), "markdown")
    .split("\n")
    .filter((line) => line.startsWith("|"));
  expect(table.map((line) => line.split(/(?<!\\)\|/).length)).toEqual([6, 6, 6]);
});

test("CSV has a row for each finding, skipped frame and trial", () => {
  const rows = parse(renderReport(FULL, "csv"), { bom: true, columns: true });
  expect(rows.map((row) => row.kind).join()).toBe("wcag,advice,advice,wcag,skipped,probe,probe,probe,probe");
  expect(rows[0]).toMatchObject({
    page: "https://shop.example/pay",
    form: "Payment",
    wcag: "WCAG 1.3.1",
    baseline: "false",
  });
});

test.each([",", ";"])("no CSV cell is a formula where %s is the separator", (delimiter) => {
  const cells = (text) => renderReport(reportWith(text), "csv").split(new RegExp(`[${delimiter}\n]`));
  fc.assert(fc.property(pageText, (text) => !cells(text).some((cell) => /^"?[=+@-]/.test(cell))));
});

describe("SARIF", () => {
  const runOf = (report) => JSON.parse(renderReport(report, "sarif", undefined, { version: "1.2.3" })).runs[0];

  test("results point at their rules, and carry level, fingerprint and baseline state", () => {
    const { tool, results, invocations } = runOf(FULL);
    expect(tool.driver.version).toBe("1.2.3");
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
    expect(results.map(({ level, baselineState }) => `${level} ${baselineState}`)).toEqual([
      "error new",
      "warning new",
      "warning unchanged",
      "note unchanged",
    ]);
    expect(results[0].partialFingerprints).toEqual({ "formproof/v1": "a1" });
    expect(invocations[0].toolExecutionNotifications).toHaveLength(1);
  });

  test("messages hold no placeholder or link, and addresses are valid URIs", () => {
    const [result] = runOf(
      reportOf([finding({ message: "{0} [a](b)", fix: "Mend." })], { url: "http://[::1]/a?b[]=|%#c#d" }),
    ).results;
    expect(result.message.text).toBe("{{0}} \\[a\\](b) Mend.");
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("http://[::1]/a?b%5B%5D=%7C%25#c%23d");
  });
});

test.each([
  [undefined, 2],
  ["error", 1],
  ["never", 0],
])("JUnit with failOn %s has %i failures, and none from the baseline", (failOn, failures) => {
  const xml = renderReport(FULL, "junit", undefined, { failOn });
  expect(xml).toContain(`tests="5" failures="${failures}" errors="0" skipped="2"`);
  expect(xml.split("<failure ")).toHaveLength(failures + 1);
});
