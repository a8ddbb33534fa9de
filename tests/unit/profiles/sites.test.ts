import fc from "fast-check";
import { expect, test } from "vitest";
import { hostPatterns, parseSite, profilesAt, siteMatches } from "../../../src/profiles/sites.ts";

const covers = (site, address) => siteMatches(parseSite(site), new URL(address));

test.each([
  ["example.com", "https://example.com/a?b", true],
  ["example.com", "http://www.example.com:8080/", true],
  ["example.com", "https://example.com./", true],
  ["example.com", "https://shop.example.com/", false],
  ["example.com", "https://notexample.com/", false],
  ["example.com", "https://example.com.evil.example/", false],
  ["example.com", "https://example.com@evil.example/", false],
  ["example.com", "ftp://example.com/", false],
  ["*.example.com", "https://example.com/", true],
  ["*.example.com", "https://a.b.example.com/", true],
  ["*.example.com", "https://aexample.com/", false],
  ["localhost:3000", "http://localhost:3000/", true],
  ["localhost:3000", "http://localhost:3001/", false],
  ["example.com:443", "https://example.com/", true],
  ["example.com:80", "https://example.com/", false],
  ["[::1]:3000", "http://[::1]:3000/x", true],
  ["example.com/orders/*", "https://example.com/orders/1/edit?x=1#top", true],
  ["example.com/orders/*", "https://example.com/orders/", true],
  ["example.com/orders/*", "https://example.com/orders", true],
  ["example.com/orders/*", "https://example.com/orders-old", false],
  ["example.com/orders/*", "https://example.com/?to=/orders/1", false],
  ["example.com/*/edit", "https://example.com/a/b/edit", true],
  ["example.com/*/edit", "https://example.com/edit", false],
  ["example.com/a.b(c)", "https://example.com/aXb(c)", false],
  ["example.com/#/orders/*", "https://example.com/?lang=de#/orders/7?tab=2", true],
  ["example.com/#/orders/new", "https://example.com/#/orders/new?copy=1", true],
  ["example.com/#/orders/*", "https://example.com/#/users/7", false],
  ["example.com/#/orders/*", "https://example.com/", false],
  [" HTTPS://CRM.Example.com/Contacts/new?id=3#billing ", "http://crm.example.com/Contacts/new", true],
  ["https://crm.example.com/contacts/new", "https://crm.example.com/contacts/old", false],
  ["https://example.com/", "https://example.com/anything", true],
  ["https://example.com?a=b@c", "https://example.com/anything", true],
  ["bücher.example/städte/*", "https://xn--bcher-kva.example/st%C3%A4dte/1", true],
  ["*", "https://anything.example:9/", true],
  ["*", "file:///page.html", true],
  ["*/admin/*", "https://anything.example/shop", false],
])("%s at %s: %s", (site, address, expected) => {
  expect(covers(site, address)).toBe(expected);
});

test.each([
  "",
  " ",
  "exa mple.com",
  "ex*ample.com",
  "example.*",
  "*.*",
  "example..com",
  "a.com:99999",
  "a.com:x",
  "ftp://a.com",
  "/orders",
  "*.10.0.0.1",
  "a.com,b.com",
])("%j is not a site", (text) => expect(parseSite(text)).toBeUndefined());

test("the more specific site comes first", () => {
  const order = [
    "a.example.com/x/y",
    "a.example.com/x/*",
    "a.example.com:443",
    "a.example.com",
    "*.a.example.com",
    "*.example.com/x/*",
    "*.example.com",
    "*",
  ];
  const profiles = [...order.toReversed(), "other.example"].map((site) => ({ sites: [site] }));
  expect(profilesAt(profiles, new URL("https://a.example.com/x/y")).map(({ sites }) => sites[0])).toEqual(order);
});

test("match patterns name hosts only", () => {
  expect(
    hostPatterns(["a.com:1/x", "a.com/y", "*.b.com", "10.0.0.1", "*"]).filter((each) => each.startsWith("http:")),
  ).toEqual(["http://a.com/*", "http://www.a.com/*", "http://*.b.com/*", "http://10.0.0.1/*", "http://*/*"]);
});

test("any text is a site or is not, and a site gives valid patterns", () => {
  const piece = fc.constantFrom(..."a.:/*#?@[]%\\ü -_1", "http://", "*.", "example.com", "%zz");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece })), (text) => {
      for (const pattern of hostPatterns([text]))
        expect(pattern).toMatch(/^https?:\/\/(\*|(\*\.)?[\w.-]+|\[[\da-f:]+\])\/\*$/);
    }),
    { numRuns: 3000 },
  );
});

test("a pasted address covers itself", () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), (address) => covers(address, address)),
  );
});

test("stars in a path agree with a regular expression", () => {
  const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
  fc.assert(
    fc.property(text("ab*"), text("ab"), (pattern, path) => {
      const expected = new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(path);
      return covers(`a.com/x${pattern}`, `http://a.com/x${path}`) === expected;
    }),
    { numRuns: 2000 },
  );
});
