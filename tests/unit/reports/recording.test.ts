import fc from "fast-check";
import { expect, test } from "vitest";
import { reportOf, withState } from "../../../src/popup/flow/recording.ts";
import { readRecording } from "../../../src/popup/flow/recording-file.ts";

const translate = (key) => key;
const read = (text, encoding = "utf8") => readRecording(Buffer.from(text, encoding), translate);
const finding = (fingerprint) => ({
  check: "c",
  severity: "error",
  message: "m",
  fix: "f",
  path: ["a"],
  related: [],
  wcag: [],
  fingerprint,
});
const state = (name, signature, ...fingerprints) => ({
  ...{ url: "https://shop.example/pay", state: name, signature, auditMs: 1, forms: [], skipped: [] },
  findings: fingerprints.map(finding),
});
const STATES = [state("Größe", "1", "a", "b"), state("Pay", "2", "c")];
const FILE = JSON.stringify({ formproof: 1, pages: STATES, checks: {} }, null, 2);

test("a recording opens as editors save it", () => {
  for (const recording of [
    read(FILE),
    read(`\ufeff${FILE.replaceAll("\n", "\r\n")}`),
    read(`\ufeff${FILE}`, "utf16le"),
  ])
    expect(recording.states).toEqual(STATES);
});

test.each([
  ["", /profiles_emptyFile/],
  [FILE.slice(0, 200), /profiles_syntax/],
  ['{ "formproof": 1, "profiles": [] }', /flow_notRecording/],
  ["null", /flow_notRecording/],
  [FILE.replace('"formproof": 1', '"formproof": 2'), /flow_otherFormat/],
  [FILE.replace('"fix": "f"', '"fix": "f", "screenshot": "https://tracker.example/x.png"'), /flow_damaged.*screenshot/],
  [JSON.stringify({ formproof: 1, pages: Array(201).fill(STATES[0]) }), /flow_full/],
])("a file that cannot be a recording is refused with the cause: %#", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("a file with a piece cut out is refused in words, or opens as something that can be reported", () => {
  fc.assert(
    fc.property(fc.nat(FILE.length), fc.nat(40), (from, length) => {
      try {
        expect(reportOf(read(FILE.slice(0, from) + FILE.slice(from + length)), translate).formproof).toBe(1);
      } catch (error) {
        expect(error.message).toMatch(/^(?:flow|profiles)_/);
      }
    }),
  );
});

test("a finding is fixed only in a state that was seen again", () => {
  const again = withState({ states: [], earlier: STATES }, state("Renamed by the vendor", "1", "b", "d"));
  const { pages, fixed, stopped } = reportOf(again, translate);
  expect(pages).toMatchObject([{ state: "Größe", findings: [{ baseline: true }, { fingerprint: "d" }] }]);
  expect(fixed.map(({ fingerprint }) => fingerprint)).toEqual(["a"]);
  expect(stopped).toBe("flow_unvisited");
});

test("a step that is refused for other fields does not pass for the earlier state", () => {
  const again = withState({ states: [], earlier: [state("Refused", "1-a", "a")] }, state("Refused", "1-b"));
  expect(reportOf(again, translate)).toMatchObject({ pages: [{ state: "Refused (2)" }], fixed: [] });
});
