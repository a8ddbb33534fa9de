import fc from "fast-check";
import { expect, test } from "vitest";
import { readProfileFile, writeProfileFile } from "../../../src/profiles/file.ts";
import { parsesAsSelector } from "../../../src/profiles/selector-syntax.ts";
import { profilesAt } from "../../../src/profiles/sites.ts";
import { teamAddress } from "../../../src/profiles/team/address.ts";
import { withOffered } from "../../../src/profiles/team/editions.ts";
import { addedReach } from "../../../src/profiles/team/reach.ts";
import { afterFailure, isAhead, retryAfterMs } from "../../../src/profiles/team/timing.ts";

const MINUTE = 60_000;
const profile = (sites, url, name = "A") => ({ name, sites, forms: [], ...(url && { remotes: { check: { url } } }) });

test.each([
  [" intranet.example/team.json#top ", { url: "https://intranet.example/team.json" }],
  ["intranet:8443/my team.json?v=2", { url: "https://intranet:8443/my%20team.json?v=2" }],
  ["http://localhost:8080/t", { url: "http://localhost:8080/t" }],
  ["http://[::1]/t", { url: "http://[::1]/t" }],
  ["http://127.0.0.1.example.com/t", { problem: "team_notHttps" }],
  ["javascript:alert(1)", { problem: "team_notHttps" }],
  ["file:///share/team.json", { problem: "team_notHttps" }],
  ["https://ada:secret@example.com/t", { problem: "team_hasPassword" }],
  ["\\\\server\\share\\team.json", { problem: "team_badAddress" }],
  ["our team file", { problem: "team_badAddress" }],
])("the address %j gives %j", (text, expected) => expect(teamAddress(text)).toEqual(expected));

test.each([
  ["a narrower path", profile(["crm.example/orders/*"]), profile(["crm.example/orders/new"]), [], []],
  ["a host below a wildcard", profile(["*.example.com"]), profile(["crm.example.com:8443/x"]), [], []],
  ["another path", profile(["crm.example/orders/*"]), profile(["crm.example/pay/*"]), ["crm.example/pay/*"], []],
  ["a wildcard", profile(["example.com"]), profile(["*.example.com"]), ["*.example.com"], []],
  ["a look-alike", profile(["*.example.com"]), profile(["badexample.com"]), ["badexample.com"], []],
  [
    "another path on a known server",
    profile(["a.example"], "https://api.example/x{value}"),
    profile(["a.example"], "https://api.example/y{value}"),
    [],
    [],
  ],
  [
    "another port of that server",
    profile(["a.example"], "https://api.example/{value}"),
    profile(["a.example"], "https://api.example:81/{value}"),
    [],
    ["api.example:81"],
  ],
  [
    "a first check at the site itself",
    profile(["a.example"]),
    profile(["a.example"], "/free/{value}"),
    [],
    ["a.example"],
  ],
])("an update with %s", (_, before, after, sites, hosts) =>
  expect(addedReach([before], [after])).toEqual({ sites, hosts }),
);

test("an update that needs no approval covers no page that was not covered", () => {
  const hosts = ["a.example", "www.a.example", "b.a.example"];
  const paths = ["", "/x", "/x/", "/x/y", "/xy", "/#/x", "/x#/y"];
  const site = fc
    .tuple(
      fc.constantFrom(...hosts, "*.a.example", "*"),
      fc.constantFrom("", ":81"),
      fc.constantFrom(...paths, "/*/y"),
      fc.constantFrom("", "*", "/*"),
    )
    .map((parts) => parts.join(""));
  const pages = hosts.flatMap((host) =>
    ["", ":81"].flatMap((port) => paths.map((path) => new URL(`https://${host}${port}${path}`))),
  );
  fc.assert(
    fc.property(site, site, (old, fresh) => {
      const [before, after] = [[profile([old])], [profile([fresh])]];
      const added = pages.filter((page) => profilesAt(after, page).length > profilesAt(before, page).length);
      if (addedReach(before, after).sites.length === 0) expect(added.map(String)).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

test("an update says what it changed, and a waiting one goes when the file is put back", () => {
  const [a, b, c] = ["A", "B", "C"].map((name) => profile(["a.example"], undefined, name));
  const start = { url: "", byUser: true, byPolicy: false, paused: ["A", "B"], copy: { profiles: [a, b] } };
  expect(withOffered(start, { profiles: [{ ...a, mode: "warn" }, c] }, 7)).toMatchObject({
    paused: ["A"],
    lastUpdate: { at: 7, added: ["C"], changed: ["A"], removed: ["B"], before: [a] },
  });
  const waiting = withOffered(start, { profiles: [profile(["b.example"])] }, 7);
  expect(waiting).toMatchObject({ copy: start.copy, pending: { profiles: [{ sites: ["b.example"] }] } });
  expect(withOffered(waiting, start.copy, 8)).toEqual({ ...start, isNoteUnread: false });
});

test.each([
  ["120", 2 * MINUTE],
  ["Tue, 03 Mar 2026 10:30:00 GMT", 30 * MINUTE],
  ["Tuesday, 03-Mar-26 10:30:00 GMT", 30 * MINUTE],
  ["Tue Mar  3 10:30:00 2026", 30 * MINUTE],
  ["99999999999", 24 * 60 * MINUTE],
  ["Tue, 03 Mar 2026 09:00:00 GMT", undefined],
  ["-5", undefined],
  ["soon", undefined],
  [null, undefined],
])("Retry-After: %s, whatever our own clock says", (header, expected) => {
  expect(retryAfterMs(header, "Tue, 03 Mar 2026 10:00:00 GMT", 0)).toBe(expected);
});

test("tries come further apart, up to four hours, and never before the server allows", () => {
  let check = {};
  const waits = Array.from({ length: 8 }, () => {
    check = afterFailure(check, ["No"], undefined, 0, 0);
    return check.nextAt / MINUTE;
  });
  expect(waits).toEqual([5, 10, 20, 40, 80, 160, 240, 240]);
  expect(afterFailure(undefined, ["No"], 90 * MINUTE, 0, 1)).toMatchObject({
    nextAt: 90 * MINUTE,
    notBefore: 90 * MINUTE,
  });
  expect([MINUTE, 365 * 24 * 60 * MINUTE].map((time) => isAhead(time, 0))).toEqual([true, false]);
});

const withHelp = (help) =>
  writeProfileFile([{ name: "A", sites: ["*"], forms: [{ fields: { a: { rules: "email", help } } }] }]);

test.each([
  "javascript:alert(1)",
  " javascript:https://x",
  "data:text/html,x",
  "//wiki/x",
  "/wiki",
  "https://",
  { email: "file:///x" },
])("the link %j is refused at its place", (help) => {
  expect(readProfileFile(withHelp(help)).problems).toMatchObject([
    { message: expect.stringContaining("https://"), line: expect.any(Number) },
  ]);
});

test("a note comes back as it was written, up to its limit", () => {
  expect(readProfileFile(writeProfileFile([], "Two\nlines"))).toEqual({ note: "Two\nlines", profiles: [] });
  expect(readProfileFile(writeProfileFile([], "x".repeat(501))).problems[0].message).toBe(
    "This has 501 characters, and the limit is 500.",
  );
});

test.each([
  'div.tab-form:has([name="a"], > .b):not(#c\\:d)',
  "li:nth-child(2 of .a)",
  'button:text("Save", "Sa\\"ve")',
  "[name='a b' i]",
  "#\\31 23",
  "form > *:is(a, b)",
  "[data-名前]",
])("%s is taken for a selector without a browser", (selector) => expect(parsesAsSelector(selector)).toBe(true));
