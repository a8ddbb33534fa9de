import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serveDemo } from "../../../demo/server.js";
import { formproof, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";
import { codeBlocks } from "../../support/manual.ts";
import { html } from "../../support/site.ts";

const PAGE = "docs/command.md";
const BROKEN = html(
  '<form method="post"><label for="gone">Parcel</label><input name="parcel"><button>Go</button></form>',
);

test("the manual's audit commands run, the workflow's included", async ({ site }) => {
  test.slow();
  const address = site.add("/checkout", BROKEN);
  const cwd = scratchFolder({
    "site/index.html": BROKEN,
    "profiles.json": readFileSync("demo/profiles.json"),
    "checkout.mjs": codeBlocks(PAGE, "js")[1],
  });
  const env = { ...process.env, APP_URL: site.origin };
  const commands = [...codeBlocks(PAGE, "sh"), ...codeBlocks(PAGE, "yaml")].join("").match(/(?<=formproof )audit .*/g);
  const codes = [];
  for (const command of commands) {
    codes.push(
      (await formproof(command.replace("https://shop.example/checkout", address).split(" "), { cwd, env })).code,
    );
  }
  expect(codes).toEqual([1, 1, 1, 0, 0, 1, 0]);
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toContain("label-for-missing-target");
});

test("the manual's login script logs in", async ({ site }) => {
  site.add(
    "/login",
    html(
      '<form method="post" action="/session"><label>Password <input name="p" type="password"></label><button>Log in</button></form>',
    ),
  );
  site.add("/session", (_, response) => response.writeHead(303, { location: "/account", "set-cookie": "in=1" }).end());
  const account = site.add("/account", (request, response) =>
    response.writeHead(request.headers.cookie ? 200 : 401, { "content-type": "text/html" }).end(BROKEN),
  );
  const cwd = scratchFolder({ "login.mjs": codeBlocks(PAGE, "js")[0] });
  const env = { ...process.env, APP_URL: site.origin, APP_PASSWORD: "made-up" };
  expect((await formproof(["audit", account, "--setup", "login.mjs"], { cwd, env })).code).toBe(1);
});

test("the demo's audit finds its deliberate defects", async () => {
  const demo = await serveDemo();
  const { stdout } = await formproof(["audit", demo.url, "--profile", "demo/profiles.json"]).finally(demo.close);
  for (const check of [
    "label-for-missing-target",
    "label-for-matches-name",
    "autocomplete-invalid",
    "pattern-rejects-real-values",
    "profile-rule-failed",
  ]) {
    expect(stdout).toContain(check);
  }
});
