import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formproof, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";
import { html } from "../../support/site.ts";

const STYLE = "<style>input{font-size:16px}</style>";
const CLEAN = `${STYLE}<form method="post"><label>Parcel <input name="parcel"></label><button>Go</button></form>`;
const BROKEN = `${STYLE}<form method="post"><label for="gone">Parcel</label><input name="parcel"><button>Go</button></form>`;
const WARNED = `${STYLE}<form method="post"><input name="parcel" placeholder="Parcel"><button>Go</button></form>`;

const checksOf = ({ stdout }) => JSON.parse(stdout).pages.map(({ findings }) => findings.map(({ check }) => check));
const auditJson = (args, options) => formproof(["audit", ...args, "--format", "json"], options);

test("files, folders and addresses are reported in the order asked for, and nothing is left behind", async ({
  site,
}) => {
  const cwd = scratchFolder({
    "site/b #1.html": html(BROKEN),
    "site/a/ü.htm": html(CLEAN),
    "site/node_modules/x.html": html(BROKEN),
    "site/notes.txt": "",
  });
  const temporary = scratchFolder();
  const address = `${site.page(WARNED)}?step=2`;
  const result = await auditJson([address.replace("//", "//ann:made-up@"), "site"], {
    cwd,
    env: { ...process.env, TMPDIR: temporary },
  });
  expect(checksOf(result)).toEqual([["field-placeholder-only"], [], ["label-for-missing-target"]]);
  expect([result.code, result.stderr.match(/^\[\d\/3\]/gm).length]).toEqual([1, 3]);
  expect(JSON.parse(result.stdout).pages[0].url).toBe(address);
  expect(readdirSync(temporary).filter((name) => name.startsWith("formproof"))).toEqual([]);
});

test("--fail-on and --ignore decide the exit code", async ({ site }) => {
  const address = site.page(WARNED);
  const codes = [];
  for (const flags of [[], ["--fail-on", "warning"], ["--fail-on", "notice", "--ignore", "field-placeholder-only"]]) {
    codes.push((await formproof(["audit", address, ...flags])).code);
  }
  expect(codes).toEqual([0, 1, 0]);
});

test("only findings that are not in the baseline fail", async ({ site }) => {
  const baseline = join(scratchFolder(), "reports/baseline.json");
  const address = site.add("/order", html(BROKEN));
  expect(await auditJson([address, "--output", baseline])).toMatchObject({ code: 1, stdout: "" });
  writeFileSync(baseline, Buffer.from(`\ufeff${readFileSync(baseline, "utf8")}`, "utf16le"));
  site.add("/order", html(`<h1>Order</h1><main>${BROKEN}</main>`));
  expect((await formproof(["audit", address, "--baseline", baseline])).code).toBe(0);
  site.add("/order", html(`${BROKEN}<label for="also-gone">Town</label>`));
  const result = await auditJson([address, "--baseline", baseline]);
  expect([result.code, JSON.parse(result.stdout).pages[0].findings.filter((each) => !each.baseline).length]).toEqual([
    1, 1,
  ]);
});

test("a page that fails is named, and the others are still reported", async ({ site }) => {
  const silent = site.add("/silent", () => {});
  const result = await auditJson([`${site.origin}/absent?token=secret`, silent, site.page(BROKEN), "--timeout", "8"]);
  expect(result.code).toBe(2);
  expect(result.stderr).toMatch(
    /2 of 3 pages.*\n.*absent answered with status 404.*\n.*silent did not load within 8 s/,
  );
  expect(result.stderr + result.stdout).not.toContain("secret");
  expect(checksOf(result)).toEqual([[], [], ["label-for-missing-target"]]);
});

test("--storage-state and --setup reach pages behind a login", async ({ site }) => {
  site.add("/login", html(`<button onclick="sessionStorage.token='yes'">Log in</button>`));
  const address = site.add("/account", (request, response) => {
    if (request.headers.cookie !== "session=1") return response.writeHead(401).end();
    const script = `if (sessionStorage.token && localStorage.team) document.write(${JSON.stringify(BROKEN)})`;
    response.writeHead(200, { "content-type": "text/html" }).end(html(`<script>${script}</script>`));
  });
  const cwd = scratchFolder({
    "state.json": {
      cookies: [{ name: "session", value: "1", domain: "127.0.0.1", path: "/" }],
      origins: [{ origin: site.origin, localStorage: [{ name: "team", value: "a" }] }],
    },
    "login.mjs": `export default async ({ page }) => { await page.goto("${site.origin}/login"); await page.click("button"); }`,
  });
  const result = await auditJson([address, address, "--storage-state", "state.json", "--setup", "login.mjs"], { cwd });
  expect(checksOf(result)).toEqual([["label-for-missing-target"], ["label-for-missing-target"]]);
});

test("a form that an app draws late is waited for, at the size asked for", async ({ site }) => {
  site.add("/form", (_, response) => setTimeout(() => response.end(BROKEN), 300));
  const fetched = site.page(
    `<script>fetch("/form").then(async (r) => { document.body.innerHTML = await r.text() })</script>`,
  );
  expect(checksOf(await auditJson([fetched]))).toEqual([["label-for-missing-target"]]);
  const late = site.page(
    `${CLEAN}<script>setTimeout(() => { if (innerWidth === 400) document.body.innerHTML = ${JSON.stringify(BROKEN)} }, 1500)</script>`,
  );
  expect(checksOf(await auditJson([late, "--wait-for", "label[for]", "--viewport", "400x700"]))).toEqual([
    ["label-for-missing-target"],
  ]);
});

test("--profile notices a field that was renamed", async ({ site }) => {
  const forms = [{ fields: { parcel: "digits_only", postcode: "required" } }];
  const cwd = scratchFolder({ "p.json": { formproof: 1, profiles: [{ name: "p", sites: ["127.0.0.1"], forms }] } });
  const address = site.page(CLEAN);
  const elsewhere = address.replace(site.origin, site.otherOrigin);
  const result = await auditJson([address, elsewhere, "--profile", "p.json", "--fail-on", "warning"], { cwd });
  expect([result.code, checksOf(result)]).toEqual([1, [["profile-field-missing"], []]]);
  expect(result.stderr).toMatch(/localhost.*\n {2}No profile covers it/);
});

test("what cannot be done exits 2 with a plain message", async () => {
  const cwd = scratchFolder({
    "page.html": html(CLEAN),
    "bad.json": '{"formproof": 1, "profiles": [{"name": "a", "site": []}]}',
    "no-default.mjs": "export const x = 1;",
    "empty/.keep": "",
  });
  const withPage = (...flags) => ["audit", "page.html", ...flags];
  for (const [args, message] of [
    [["audti"], /"audti". Did you mean audit\?/],
    [["audit"], /needs an address/],
    [["audit", "example.com"], /no such file.*https:\/\//],
    [["audit", "empty"], /no HTML files/],
    [withPage("--frmat", "json"), /--frmat. Did you mean --format\?/],
    [withPage("--format", "pdf"), /--format cannot be "pdf"/],
    [withPage("--output", "--probe"), /--output needs a value/],
    [withPage("--output", "empty"), /--output empty: it is a folder/],
    [withPage("--viewport", "wide"), /--viewport/],
    [withPage("--ignore", "label-emtpy"), /--ignore.*label-empty/],
    [withPage("--profile", "bad.json"), /--profile bad.json.*\n.*"site".*"sites".*line 1/],
    [withPage("--profile", "gone.json"), /--profile gone.json: there is no such file/],
    [withPage("--baseline", "bad.json"), /--baseline bad.json: this is not a report/],
    [withPage("--storage-state", "page.html"), /--storage-state page.html: the file is not JSON/],
    [withPage("--setup", "no-default.mjs"), /--setup.*default export/],
    [withPage("--browser", "/no/such/browser"), /--browser names/],
    [withPage("--browser", process.execPath), /did not start/],
  ]) {
    const { code, stdout, stderr } = await formproof(args, { cwd });
    expect([code, stdout], args.join(" ")).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});

test("a page that hangs or asks before leaving does not spoil the next, and each route of an app is loaded", async ({
  site,
}) => {
  const broken = site.page(BROKEN);
  const hanging = site.page(`${CLEAN}<script>for (;;);</script>`);
  const clinging = site.page(
    `${CLEAN}<script>onbeforeunload = (event) => event.preventDefault(); alert("Welcome")</script>`,
  );
  const app = site.page(
    `<script>document.write(location.hash === "#/b" ? ${JSON.stringify(BROKEN)} : ${JSON.stringify(CLEAN)})</script>`,
  );
  const result = await auditJson([hanging, broken, clinging, `${app}#/a`, `${app}#/b`, "--timeout", "8"]);
  expect(checksOf(result)).toEqual([[], ["label-for-missing-target"], [], [], ["label-for-missing-target"]]);
  expect(result.stderr).toContain("1 of 5 pages");
});
