import { join } from "node:path";
import { ORDER, SPLIT_PHONE } from "../../fixtures/protect/order.ts";
import { formproof, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";
import { html } from "../../support/site.ts";
import { protect, turnOn } from "../protect/steps.ts";

const fileWith = (text) => join(scratchFolder({ "team.json": text }), "team.json");
const handWritten = (site) => `{
  "formproof": 1, // Kept by the order desk
  "profiles": [{ "name": "Orders", "sites": ["${site}"], "forms": [{ "fields": { "cost_centre": "required", "phone": "required" } }] }]
}`;

test("draft prints what the popup stores, and mend follows it through releases", async ({ extension, site }) => {
  test.slow();
  const address = site.add("/orders/new", html(ORDER.before));
  const drafted = await formproof(["draft", address]);
  expect(drafted).toMatchObject({ code: 0, stderr: expect.stringContaining("4 fields, 4 rules, saved by Save") });
  await turnOn(await protect(extension, await extension.open(address)));
  expect(JSON.parse(drafted.stdout).profiles).toEqual(await extension.storedProfiles());
  const mend = (text) => formproof(["mend", address, "--profile", fileWith(text)]);

  site.add("/orders/new", html(SPLIT_PHONE));
  expect(await mend(drafted.stdout)).toEqual({
    code: 1,
    stdout: drafted.stdout,
    stderr: expect.stringContaining("phone is missing, and has no clear successor"),
  });

  site.add("/orders/new", html(ORDER.after));
  const mended = await mend(drafted.stdout);
  expect(mended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('field "PO number" po → "PO number" order[reference]'),
  });
  expect(await mend(mended.stdout)).toEqual({
    code: 0,
    stdout: mended.stdout,
    stderr: expect.stringContaining("fits"),
  });
});

test("a profile for another site is refused, unless the page stands for that site", async ({ site }) => {
  const text = handWritten("erp.example.com");
  const args = ["mend", site.page(ORDER.after), "--profile", fileWith(text)];
  expect(await formproof(args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("is for another site"),
  });
  expect(await formproof([...args, "--as", "erp.example.com"])).toMatchObject({
    code: 0,
    stdout: text.replace("cost_centre", "order[costCentre]"),
  });
});

test("a page without a form is refused by both", async ({ site }) => {
  const address = site.page("<p>Closed for maintenance");
  for (const args of [
    ["draft", address],
    ["mend", address, "--profile", fileWith(handWritten("127.0.0.1"))],
  ])
    expect(await formproof(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining("shows no form") });
});

test("--form chooses the form to draft", async ({ site }) => {
  const address = site.page(
    `${ORDER.before}<form id="call"><label>Time * <input name="time"></label><button>Send</button></form>`,
  );
  const { stdout } = await formproof(["draft", address, "--form", "#call"]);
  expect(JSON.parse(stdout).profiles[0].forms).toMatchObject([{ fields: { time: "required" } }]);
  for (const [selector, message] of [
    ["#none", "finds no box with fields"],
    ["##", "is not a selector"],
  ])
    expect(await formproof(["draft", address, "--form", selector])).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
});
