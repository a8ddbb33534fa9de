import { isIP } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ORDINARY_URL } from "../../../src/rules/values/addresses.ts";
import { passes } from "./judge.ts";

const web = (...rests) => rests.map((rest) => `https://${rest}`);

test.each([
  [
    "url",
    "a scheme pasted twice",
    web(
      "example.org/r?u=https://example.com",
      "example.org/2020/https://example.com",
      "httpbin.example",
      "a.example:/",
    ),
    web("http://a.example", "HTTPS://a.example", "https//a.example", "http:/a.example", "www.https://a.example"),
  ],
  ["url", "a second address or scheme", [], web("a.examplehttps://a.example", "ftp://a.example", "mailto:a@b.example")],
  [
    "url",
    "hosts that cannot exist",
    web("a_b.example.com", "my-.example.com", "r3---sn.example.com", "my_service:8080", "example.com.", "1.example"),
    web("_", "--", "a-", "-a.example", "a-.example", "a.example-", "a_b.example", "example.c", "www.", "-.example.com"),
  ],
  [
    "url",
    "lengths",
    web(`${"a".repeat(63)}.example`, `${"a.".repeat(123)}example`),
    web(`${"a".repeat(64)}.example`, `${"a.".repeat(124)}example`),
  ],
  [
    "url",
    "numbers",
    web("192.0.2.1:8080/a", "u@192.0.2.1", "[2001:db8::1]"),
    web("123", "192.0.2", "192.0.2.010", "0xc0.0.2.1", "192.0.2.256", "example.123", "[::g]"),
  ],
  ["url", "other scripts", web("例え.テスト", "example.org/می\u200cخواهم", "пример.рф"), web("example.org/a\u200cb")],
  [
    "email",
    "endings",
    ["a@example.xn--p1ai", "a@пример.рф", "a@उदाहरण.भारत", "a@b2.example"],
    ["a@example.c0m", "a@example.com1", "a@example.co-uk", "a@example.c", "a@example.xn--"],
  ],
  [
    "person_name",
    "apostrophes",
    ["Ke‘ala", "Keʻala", "O´Neill", "O`Neill", "Nuʼman", "צ׳רלי", "כ״ץ", 'כ"ץ', "Ժաննա դ՚Արկ"],
    ["‘", "׳", 'Ann "Jo"', "Ann!", "Ann+Bo"],
  ],
  [
    "person_name",
    "hyphens and dots",
    [
      "בן־גוריון",
      "Gal·la",
      "ジャン＝ポール",
      "ｼﾞｮﾝ･ｽﾐｽ",
      "买买提•艾力",
      "瓦歷斯‧諾幹",
      "བསྟན་འཛིན།",
      "አበበ፡ቢቂላ",
      "डॉ॰ राम",
    ],
    ["•", "Ann=Bo", "Ann/Bo"],
  ],
  [
    "person_name",
    "marks and joiners",
    ["Ọláolúwa".normalize("NFD"), "علی\u200cرضا", "ශ්\u200dරී", "র\u200d্যাব", "ᠨᠠᠷ\u180eᠠ", "葛\u{e0100}城"],
    ["Ann\u200c", "An\u200dn", "A\u180en", "\u0301", "Ann😀"],
  ],
])("%s: %s", (rule, _, good, bad) => {
  expect(good.filter((value) => !passes(rule, value))).toEqual([]);
  expect(bad.filter((value) => passes(rule, value))).toEqual([]);
});

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 9, size: "max" });

test("an address that passes without the URL parser passes with it", () => {
  fc.assert(
    fc.property(textOf("a", "com", ".com", "1", "0x", "xn", "-", ".", "http", "/", ":"), (rest) => {
      // A scheme in capitals is not ordinary.
      if (ORDINARY_URL.test(`http://${rest}`)) expect(passes("url", `HTTP://${rest}`), rest).toBe(true);
    }),
    { numRuns: 5000 },
  );
});

test("IP addresses are those of Node", () => {
  const near = textOf("1:", "fF:", "1:2:3:", "::", ":", "0", "12345", "1.2.3.4", ".", "01", "256");
  fc.assert(
    fc.property(fc.oneof(near, fc.ipV6(), fc.ipV4Extended()), (text) => {
      fc.pre(text !== "");
      expect([passes("ipv4", text), passes("ipv6", text)], text).toEqual([isIP(text) === 4, isIP(text) === 6]);
    }),
    { numRuns: 3000 },
  );
});
