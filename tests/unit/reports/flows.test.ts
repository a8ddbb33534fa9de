import { describe, expect, test } from "vitest";
import { echoPattern } from "../../../src/model/echoes.ts";
import { compareReports, withBaseline } from "../../../src/reports/comparison.ts";
import { renderReport } from "../../../src/reports/index.ts";
import { mergeStates } from "../../../src/reports/states.ts";
import { finding, reportOf } from "../../fixtures/reports/samples.ts";

const fault = (fingerprint, more) => finding({ fingerprint, message: `Fault ${fingerprint}.`, ...more });
const entry = (findings, page) => reportOf(findings, page).pages[0];
const report = (...pages) => ({ ...reportOf([]), pages });
const FLOW = report(
  entry([fault("a")], { state: "Contact" }),
  entry([fault("a", { note: "Seen by hand too." }), fault("b")], { state: "Address" }),
  entry([fault("a")], { state: "Review" }),
);

describe("states", () => {
  test("a fault stands once, under its first state, and the report that was given is unchanged", () => {
    const before = structuredClone(FLOW);
    const merged = mergeStates(FLOW);
    expect(merged.pages.map(({ findings }) => findings.map(({ states }) => states.join()))).toEqual([
      ["Contact,Address,Review"],
      ["Address"],
      [],
    ]);
    expect(merged.pages[0].findings[0].note).toBe("Seen by hand too.");
    expect([FLOW, mergeStates(merged)]).toEqual([before, merged]);
  });

  test("pages that are no states, and unlike elements of two pages, stay apart", () => {
    const counts = (...pages) => mergeStates(report(...pages)).pages.map(({ findings }) => findings.length);
    expect(counts(entry([fault("a")]), entry([fault("a")]))).toEqual([1, 1]);
    const elsewhere = entry([fault("a", { path: ["#other"] })], { state: "Two", url: "https://shop.example/two" });
    expect(counts(FLOW.pages[0], elsewhere)).toEqual([1, 1]);
  });

  test("the gravest sighting counts", () => {
    const mild = entry([fault("a", { severity: "notice" })], { state: "Start" });
    expect(mergeStates(report(mild, FLOW.pages[0])).pages[0].findings[0].severity).toBe("error");
  });

  test.each(["text", "html", "markdown", "csv", "sarif", "junit"])(
    "%s has the fault's note and states once",
    (format) => {
      const text = renderReport(FLOW, format);
      expect(text.match(/Seen by hand too/g)).toHaveLength(1);
      expect(text.match(/Contact\W+Address\W+Review\W/g)).toHaveLength(1);
      expect(text).not.toMatch(/nothing wrong|No findings/);
    },
  );

  test("totals count a fault, a form and a field once", () => {
    expect(renderReport(FLOW, "text")).toContain("2 errors (1 page, 3 states, 1 form, 1 field)");
  });
});

describe("comparison", () => {
  const lists = (earlier, later) =>
    Object.values(compareReports(earlier, later)).map((list) => list.map(({ fingerprint }) => fingerprint).join());

  test("lists new, remaining and fixed findings, each once", () => {
    const later = report(...FLOW.pages.map((page) => ({ ...page, findings: [fault("b"), fault("c")] })));
    expect(lists(FLOW, later)).toEqual(["c", "b", "a"]);
    for (const format of ["text", "markdown", "html"])
      expect(renderReport(withBaseline(later, FLOW), format)).toMatch(/New \(1\).*Remaining \(1\).*Fixed \(1\)/s);
  });

  test.each([
    ["http://localhost:3000/pay/?step=2#top", ["", "a", ""]],
    ["https://shop.example/other", ["a", "", ""]],
    ["https://shop.example/pay#/cards", ["a", "", ""]],
  ])("a finding at %s", (url, expected) => {
    expect(lists(reportOf([fault("a")]), reportOf([fault("a")], { url }))).toEqual(expected);
  });

  test("a long list is cut short, but not that of the fixed findings", () => {
    const many = (prefix) => reportOf(Array.from({ length: 53 }, (_, n) => fault(`${prefix}${n}`)));
    const text = renderReport(withBaseline(many("new"), many("old")), "markdown");
    expect(text).toMatch(/New \(53\).*and 3 more.*Fixed \(53\).*Fault old52/s);
  });

  test("what was not looked for again is not fixed", () => {
    expect(lists(FLOW, report(entry([], { state: "Contact" })))).toEqual(["", "", "a"]);
    const framed = reportOf([fault("a", { path: ["#frame", "input"] })]);
    for (const page of [{ failed: true }, { skipped: [{ path: ["#frame"], reason: "Not loaded." }] }])
      expect(lists(framed, reportOf([], page))).toEqual(["", "", ""]);
  });
});

test("a flow that stopped is no success in any format", () => {
  const stopped = { ...report(entry([], { state: "Contact" })), stopped: "Step 2 failed" };
  for (const format of ["text", "html", "markdown", "csv"])
    expect(renderReport(stopped, format)).toContain("Step 2 failed");
  expect(renderReport(stopped, "junit")).toContain('<error message="Step 2 failed"');
  expect(JSON.parse(renderReport(stopped, "sarif")).runs[0].invocations[0].executionSuccessful).toBe(false);
});

describe("HTML", () => {
  test.each([
    ["data:image/jpeg;base64,AAAA", true],
    ["https://shop.example/a.png", false],
    ["data:image/svg+xml;base64,AAAA", false],
    ['data:image/png;base64,AAAA" onload="x', false],
  ])("the picture %s is shown: %s", (screenshot, shown) => {
    expect(renderReport(reportOf([finding({ screenshot })]), "html").includes("<img")).toBe(shown);
  });

  test("criteria are named, in the standard's order", () => {
    const text = renderReport(reportOf([fault("a", { wcag: ["1.4.11", "1.4.3"] })]), "html");
    expect(text).toMatch(/Contrast \(Minimum\).*Non-text Contrast/s);
  });
});

test.each([
  ["Ann", "ANN cannot, Anna", "… cannot, Anna"],
  ["invalid", "aria-invalid", "aria-invalid"],
  ["4111111111111111", "Card 4111 1111 1111 1111", "Card …"],
  ["a.b (c)\nsecond line", "a.b  (c), axb (c), second line", "…, axb (c), …"],
  ["山田太郎", "山田太郎様", "…様"],
])("the echoes of %j", (value, text, expected) => {
  expect(text.replace(echoPattern([value]), "…")).toBe(expected);
});
