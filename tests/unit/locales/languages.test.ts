import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const parts = readdirSync("_locales/en");

function read(language, part) {
  const entries = Object.entries(JSON.parse(readFileSync(`_locales/${language}/${part}`, "utf8")));
  return entries.map(([key, text]) => [key, text.message ?? text]);
}

const placeholders = (entries) =>
  Object.fromEntries(entries.map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]));

describe.each(["de", "fr", "es", "ja"])("%s", (language) => {
  test.each(parts)("%s has the keys and placeholders of the English", (part) => {
    expect(placeholders(read(language, part))).toEqual(placeholders(read("en", part)));
  });
});

test("keys are ones that browsers take, and unique whatever their case", () => {
  const keys = parts.flatMap((part) => read("en", part).map(([key]) => key.toLowerCase()));
  expect(keys.filter((key) => !/^[a-z0-9_]+$/.test(key))).toEqual([]);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test.each(readdirSync("_locales"))("the %s description fits the stores' 132 characters", (language) => {
  expect(new Map(read(language, "messages.json")).get("extensionDescription").length).toBeLessThanOrEqual(132);
});

test.each([
  ["popup_severity_error", "report_error"],
  ["popup_severity_warning", "report_warning"],
  ["popup_severity_notice", "report_notice"],
  ["options_checks_error", "report_errorTotal"],
  ["options_checks_warning", "report_warningTotal"],
  ["options_checks_notice", "report_noticeTotal"],
  ["popup_kind_advice", "report_advice"],
  ["popup_probe", "report_probe"],
])("%s and %s are one term in every language", (one, other) => {
  for (const language of readdirSync("_locales")) {
    const texts = new Map(parts.flatMap((part) => read(language, part)));
    expect(texts.get(one), language).toBe(texts.get(other) ?? "no such key");
  }
});
