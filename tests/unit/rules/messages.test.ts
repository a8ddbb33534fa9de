import { expect, test } from "vitest";
import { errorsOf } from "./judge.ts";

const messageOf = (rules, value, options, beside = {}) => errorsOf(rules, value, beside, options)[0].message;

test.each([
  ["date:DD/MM/YYYY", "x", "Enter a date like 25/12/2026."],
  ["date:DD/MM/YYYY", "31/04/2026", "Enter a date like 25/12/2026. That day is not in the calendar."],
  ["date:D.M.YYYY|after:2026-01-31", "1.1.2026", "Enter a date after 31.1.2026."],
  ["after:today+30", "2026-06-15", "Enter a date after 30 days from today."],
  ["before:today-1", "2026-06-15", "Enter a date before yesterday."],
  ["email", "a@example.org ", "Enter an email address like name@example.com. Remove the space at the end."],
  ["email", " nonsense", "Enter an email address like name@example.com."],
  ["integer", " 1 ", "Enter a whole number. Remove the space at the start. Remove the space at the end."],
  ["numeric:de", "1,2,3", "Enter a number like 1.234,5."],
  ["numeric:de|min:0.5", "0,2", "Enter a number that is 0,5 or more."],
  [
    "numeric:en|max:2",
    "1,250",
    "Enter a number that is 2 or less. “1,250” was read as 1250. Here “,” separates thousands.",
  ],
  ["required", "\u200b", "Fill in this field. It holds only spaces or invisible characters."],
  ["required", [], "Make a choice."],
  ["max_length:1", "ab", "Use only one character."],
  ["max_length:10", "👍🏽".repeat(12), "Use no more than 10 characters. You have 12."],
  ["iban:DE", "GB82WEST12345698765432", "Enter an IBAN that starts with DE."],
  ["equals:{field}", "x", "Enter “{field}”."],
])("%s on %j", (rules, value, message) => expect(messageOf(rules, value)).toBe(message));

test.each([
  ["digits_only", "１２３", /full-width/],
  ["digits_only", "١٢३", /another script/],
  ["in:red", "re\u200bd", /invisible character/],
  ["postal_code:JP", "100ー0001", /only looks like a hyphen/],
  ["min:-5", "−1", /only looks like a hyphen/],
  ["in:red", "re\u00add", /invisible character/],
  ["in:grün", "grün\t", /space at the end/],
  ["equals:a b", "a\u00a0b", /special space/],
  ["email", ["a@example.org", "b@example.org\n"], /space at the end/],
  ["same:g", "tulip ", /space at the end/],
  ["after:g", "2026-01-01", /Correct the field/],
])("%s explains %j", (rules, value, hint) => expect(messageOf(rules, value, {}, { g: "tulip" })).toMatch(hint));

test("without quoteValues, a message holds nothing of the value", () => {
  const quiet = { quoteValues: false };
  expect(messageOf("numeric:en|max:2", "7,654", quiet)).not.toMatch(/654/);
  expect(messageOf("max_length:10", "x".repeat(37), quiet)).not.toMatch(/37/);
  const customRules = { free: (value) => `${value} is taken` };
  expect(messageOf("free", "secret", { customRules })).toBe("secret is taken");
  expect(messageOf("free", "secret", { customRules, ...quiet })).toBe("Check this value.");
});

test("a replaced message still explains what cannot be seen", () => {
  const messages = { digits_only: "Digits only" };
  expect(messageOf("digits_only", "x", { messages })).toBe("Digits only");
  expect(messageOf("digits_only", "1 ", { messages })).toBe("Digits only. Remove the space at the end.");
});

test.each([
  ["de-AT", "Füllen Sie dieses Feld aus."],
  ["ja", "この項目を入力してください。"],
  ["tlh", "Fill in this field."],
  ["constructor", "Fill in this field."],
])("the language %s", (language, message) => expect(messageOf("required", "", { language })).toBe(message));

test.each([
  ["en", "US", "Enter a full postal code (United States).", "United States"],
  ["de-AT", "CH", "Geben Sie eine vollständige Postleitzahl ein (Schweiz).", "Schweiz"],
  ["fr", "us", "Saisissez un code postal complet (États-Unis).", "États-Unis"],
  ["es", "DE", "Escribe un código postal completo (Alemania).", "Alemania"],
  ["ja", "JP", "日本の郵便番号を省略せずに入力してください。", "日本以外"],
  ["it", "DE", "Enter a full postal code (Germany).", "Germany"],
])("in %s, messages name the country %s", (language, code, postal, name) => {
  expect(messageOf(`postal_code:${code}`, "x", { language })).toBe(postal);
  expect(messageOf(`phone:${code}`, "x", { language })).toContain(name);
});

test("a replaced message, and texts that name no language, get the country's code", () => {
  expect(messageOf("postal_code:US", "x", { messages: { postal_code: "Not {0}" } })).toBe("Not US");
  const translate = (key, params) => params?.[0] ?? key;
  expect(messageOf("postal_code:US", "x", { translate })).toBe("US");
});
