import fc from "fast-check";
import { expect, test } from "vitest";
import { homeFor } from "../../../src/background/picking/home.ts";
import { startPlan, writeProfile } from "../../../src/popup/protect/plan.ts";
import { siteChoices } from "../../../src/popup/protect/sites.ts";
import { profilesAt } from "../../../src/profiles/sites.ts";

test.each([
  ["https://www.example.com/", undefined],
  ["https://crm.example.com/contacts/17/edit?tab=2", "crm.example.com/contacts/*"],
  ["https://crm.example.com/app/contacts/new", "crm.example.com/app/contacts/*"],
  ["http://localhost:3000/signup/", "localhost:3000/signup*"],
  ["https://example.com/v2/apply.do;jsessionid=A1", "example.com/v2/apply.do*"],
  ["https://example.com/#/orders/5", "example.com/#/orders/*"],
  ["https://example.com/pay#billing", "example.com/pay*"],
])("pages like %s are %s", (address, section) => expect(siteChoices(address).section).toBe(section));

test("each site on offer covers the page that it was made from", () => {
  fc.assert(
    fc.property(fc.webUrl({ withFragments: true, withQueryParameters: true }).filter(URL.canParse), (address) => {
      for (const site of Object.values(siteChoices(address)).filter(Boolean))
        expect(profilesAt([{ sites: [site] }], new URL(address)), site).toHaveLength(1);
    }),
  );
});

const required = { name: "required", args: [], ticked: true };
const draft = (keys, rest = {}) => ({
  url: "https://example.com/orders/new",
  name: "Order",
  selector: "form#order",
  witnesses: [],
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
  expect(homeFor(others, draft(["a"]))).toEqual({ newName: "example.com (2)" });
  const own = stored("Own", ["example.com/contacts/*"]);
  expect(homeFor([...others, own], draft(["a"]))).toEqual({ stored: own });
});

test("a different form with the same selector is kept in a profile of its own", () => {
  const own = stored(
    "Own",
    ["example.com/contacts/*"],
    [{ selector: "form#order", fields: { a: "required", b: "required" } }],
  );
  expect(homeFor([own], draft(["a", "c"]))).toEqual({ newName: "example.com" });
  expect(homeFor([own], draft(["a", "b", "c"]))).toEqual({ stored: own, formIndex: 0 });
});

test("a pick changes its own field, and keeps all else that the profile says", () => {
  const fields = { a: { rules: "email|remote:free", messages: { email: "Mind the @" } }, b: "min:1", c: "required" };
  const own = stored("Own", ["example.com"], [{ selector: "form#order", submit: [".go"], events: true, fields }]);
  const form = draft(["a", "b", "c", "constructor", "e"], { picked: { field: "constructor" } });
  const placed = { form, home: homeFor([own], form) };
  expect(writeProfile(placed, startPlan(placed))).toEqual({
    ...own.profile,
    mode: "block",
    forms: [{ ...own.profile.forms[0], name: "Order", fields: { ...fields, constructor: "required" } }],
  });
});
