import fc from "fast-check";
import { expect, test } from "vitest";
import { homeFor } from "../../../src/profiles/drafting/home.ts";
import { freshPlan, keptOf, resumedPlan } from "../../../src/profiles/drafting/plan.ts";
import { sitesLike, wholeSite } from "../../../src/profiles/drafting/sites.ts";
import { writeProfile } from "../../../src/profiles/drafting/write.ts";
import { profilesAt } from "../../../src/profiles/sites.ts";

const at = (path) => new URL(path, "https://www.example.com");
const covers = (sites, url) => profilesAt([{ sites }], url).length > 0;

test.each([
  [
    "/projects/ops/issues/new",
    ["/issues/1", "/projects/web/issues/new", "/issues"],
    ["/projects/ops/news/new", "/projects/new"],
  ],
  [
    "/admin/shop/order/17/change/",
    ["/admin/shop/order/add/"],
    ["/admin/shop/customer/add/", "/admin/shop/orderline/add/"],
  ],
  ["/users/ada", ["/users/new", "/users/grace/edit"], ["/groups/ada"]],
  ["/contact_new.php", ["/contact_edit.php?id=4"], ["/order_new.php"]],
  ["/v2/apply.do;jsessionid=A1", ["/v2/apply.do;jsessionid=B2"], ["/v2/pay.do"]],
  ["/#/orders/5", ["/#/orders/new"], ["/#/customers/5"]],
  ["/#erp/model/party.party/3;name=x", ["/#erp/model/party.party"], ["/#erp/model/party.category"]],
  ["/pay#billing", ["/pay"], ["/login"]],
])("a form at %s is also expected at %j, and not at %j", (path, alike, others) => {
  const sites = sitesLike(at(path), () => false);
  expect([path, ...alike, ...others].filter((each) => covers(sites, at(each)))).toEqual([path, ...alike]);
  expect(sites.join()).not.toMatch(/ada|ops|17|A1/);
});

test("a record's slug stays out of the sites", () => {
  const sites = sitesLike(at("/wiki/project-falcon/edit"), (step) => step === "project-falcon");
  expect(sites).toEqual(["example.com/wiki/*", "example.com/*/wiki/*"]);
});

test("each choice of sites covers the page that it was made from", () => {
  fc.assert(
    fc.property(fc.webUrl({ withFragments: true, withQueryParameters: true }).filter(URL.canParse), (address) => {
      const url = new URL(address);
      for (const sites of [sitesLike(url, () => false), [wholeSite(url)]])
        expect(covers(sites, url), String(sites)).toBe(true);
    }),
  );
});

const required = { name: "required", args: [], ticked: true };
const draft = (keys, rest = {}) => ({
  url: "https://example.com/orders/new",
  name: "Order",
  selector: "form#order",
  sites: ["example.com/orders/*"],
  knownAs: ["form#order"],
  witnesses: [],
  undrawnTabs: [],
  traits: { fields: keys.map((key) => ({ key, name: key })) },
  fields: keys.map((key) => ({ key, name: key, rules: [required] })),
  buttons: [],
  ...rest,
});
const stored = (name, sites, forms = []) => ({ id: name, revision: 1, profile: { name, sites, forms } });

test("a form never joins a profile that would carry it to other sites", () => {
  const others = [
    stored("All", ["*"]),
    stored("Group", ["*.example.com"]),
    stored("example.com", ["example.com", "example.org"]),
  ];
  expect(homeFor(others, draft(["a"]))).toEqual({ newName: "example.com · Order" });
  const own = stored("Own", ["example.com/orders/*"]);
  const wider = stored("Wider", ["example.com"]);
  expect(homeFor([...others, wider, own], draft(["a"]))).toEqual({ stored: own });
});

test("a different form with the same selector is kept in a profile of its own", () => {
  const own = stored("Own", ["example.com"], [{ selector: "form#order", fields: { a: "required", b: "required" } }]);
  expect(homeFor([own], draft(["a", "c"]))).toEqual({ newName: "example.com" });
  expect(homeFor([own], draft(["a", "b", "c"]))).toEqual({ stored: own, formIndex: 0 });
});

test("a pick changes its own field, and keeps all else that the profile says", () => {
  const fields = { a: { rules: "email|remote:free", messages: { email: "Mind the @" } }, b: "min:1", c: "required" };
  const own = stored("Own", ["example.com"], [{ selector: "form#order", submit: [".go"], events: true, fields }]);
  const form = draft(["a", "b", "c", "constructor", "e"], { picked: { field: "constructor" } });
  const placed = { form, home: homeFor([own], form) };
  expect(writeProfile(placed, freshPlan(placed)).profile).toEqual({
    ...own.profile,
    mode: "block",
    forms: [
      { ...own.profile.forms[0], name: "Order", fields: { ...fields, constructor: "required" }, traits: form.traits },
    ],
  });
});

test("a kept draft holds only what was changed, and gives the same plan again", () => {
  const placed = { form: draft(["a", "b"]), home: { newName: "New" } };
  const fresh = freshPlan(placed);
  const plan = { ...fresh, mode: "warn", fields: fresh.fields.with(1, { ...fresh.fields[1], rules: [] }) };
  const kept = keptOf(placed, plan);
  expect(kept).toEqual({ identity: expect.any(String), mode: "warn", fields: [plan.fields[1]] });
  expect(resumedPlan({ ...placed, kept })).toEqual(plan);
});
