import { join } from "node:path";
import { checkout } from "../../fixtures/flow/checkout.ts";
import { formproof, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";
import { html } from "../../support/site.ts";

const BROKEN = '<form method="post"><label for="gone">Parcel</label><input name="parcel"><button>Go</button></form>';
const WIZARD = `<form method="post" onsubmit="return false"><label for="gone">Parcel</label><input name="parcel">
  <div id="step"><label>Surname <input name="surname" autocomplete="family-name"></label></div><button id="next">Next</button></form>
  <script>next.onclick = () => {
    const name = document.forms[0].surname.value;
    document.title = "Order of " + name;
    history.pushState(null, "", "/orders/" + encodeURIComponent(name));
    step.innerHTML = '<label for="nowhere">Town of ' + name.toUpperCase() + '</label><input name="town">';
  }</script>`;

function flow(steps, ...flags) {
  const cwd = scratchFolder({ "flow.mjs": `export default async function ({ page, context, audit }) {\n${steps}\n}` });
  return formproof(["audit", "--flow", "flow.mjs", "--format", "json", ...flags], { cwd });
}

const statesOf = ({ stdout }) => JSON.parse(stdout).pages.map(({ state }) => state);
const missingTargets = ({ findings }) => findings.filter(({ check }) => check === "label-for-missing-target");

test("JSON has each state's findings, a person reads each fault once, and neither sees what was typed", async ({
  site,
}) => {
  const steps = `await page.goto("${site.page(WIZARD)}"); await audit("Contact"); console.log("chatter");
    await page.locator("[name=surname]").pressSequentially("Fairweather-Müller"); await page.click("#next");
    await audit("Address"); setInterval(() => {}, 1000);`;
  const json = await flow(steps);
  expect([json.code, statesOf(json)]).toEqual([1, ["Contact", "Address"]]);
  expect(JSON.parse(json.stdout).pages.map((page) => missingTargets(page).length)).toEqual([1, 2]);
  expect(json.stdout).not.toMatch(/fairweather/i);
  const { stdout } = await flow(steps, "--format", "text");
  expect(stdout).toMatch(/Seen in: Contact, Address/);
  expect(stdout).toMatch(/^2 errors/m);
});

test("a script that throws gives the states so far and names the step, without the value", async ({ site }) => {
  const result = await flow(
    `await page.goto("${site.page(BROKEN)}"); await page.fill("input", "Fairweather"); await audit("Contact");
     throw new Error("No order for Fairweather at https://shop.example/?token=secret");`,
    "--fail-on",
    "never",
  );
  expect([result.code, statesOf(result)]).toEqual([2, ["Contact"]]);
  expect(result.stderr).toMatch(/--flow flow.mjs: Step 2, after "Contact", failed: No order for .*\(line 3\)/);
  expect(JSON.parse(result.stdout).stopped).toContain("Step 2");
  expect(result.stdout + result.stderr).not.toMatch(/Fairweather|secret/);
});

for (const [name, step, message] of [
  ["waits for good", "await new Promise(() => {})", /Step 2, after "One", did not end within 5 s/],
  ["loops for good", "for (;;);", /Step 2, after "One", did not end within 5 s/],
  [
    "waits for a button that never comes",
    'await page.click("#absent")',
    /Step 2, .*waiting for locator\('#absent'\) \(line 2\)/,
  ],
  ["throws in a timer", 'await new Promise(() => setTimeout(() => { throw "late" }))', /Step 2, .*failed: late/],
  ["gives a state no name", "await audit()", /Step 2, .*needs the name/],
  ["audits a closed tab", 'await page.close(); await audit("Two").catch(() => {})', /Step 2, .*"Two" could not be/],
]) {
  test(`a script that ${name} is stopped`, async ({ site }) => {
    const result = await flow(`await page.goto("${site.page(BROKEN)}"); await audit("One"); ${step}`, "--timeout", "5");
    expect([result.code, statesOf(result)]).toEqual([2, ["One"]]);
    expect(result.stderr).toMatch(message);
  });
}

test("a script that audits nothing, or is no flow, exits 2", async () => {
  expect(await flow("")).toMatchObject({ code: 2, stderr: expect.stringContaining("never called audit") });
  const cwd = scratchFolder({ "none.mjs": "export const x = 1;", "bad.mjs": "export default (" });
  for (const [file, message] of [
    ["none.mjs", /default export/],
    ["bad.mjs", /--flow bad.mjs failed/],
    ["gone.mjs", /no such file/],
  ]) {
    const result = await formproof(["audit", "--flow", file], { cwd });
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  }
});

test("a baseline holds for its own file in another checkout, and tells what was fixed", async () => {
  const two = html(`${BROKEN}<label for="also-gone">Town</label>`);
  const made = await formproof(["audit", "site", "--format", "json"], { cwd: scratchFolder({ "site/a b.html": two }) });
  const earlierRelease = JSON.parse(made.stdout, (key, value) => (key === "file" ? undefined : value));
  const cwd = scratchFolder({
    "site/a b.html": html(BROKEN),
    "site/c.html": html(BROKEN),
    "now.json": made.stdout,
    "old.json": earlierRelease,
  });
  for (const baseline of ["now.json", "old.json"]) {
    const { code, stdout } = await formproof(["audit", "site", "--baseline", baseline, "--format", "json"], { cwd });
    const { pages, fixed } = JSON.parse(stdout);
    expect([code, pages.map((page) => missingTargets(page)[0].baseline)]).toEqual([1, [true, undefined]]);
    expect(fixed.map(({ path }) => path.join())).toEqual([expect.stringContaining("also-gone")]);
  }
});

test("SARIF gives the line of the element, not of its likeness in a comment or a script", async () => {
  const source = html(`\r\n<!-- <label for="gone"> -->\r\n<script>"<label for=gone>"</script>\r\n${BROKEN}`);
  const folder = scratchFolder({ "site/a #1.html": source, "other/.keep": "" });
  const locationFrom = async (cwd) => {
    const { stdout } = await formproof(["audit", join(folder, "site"), "--format", "sarif"], { cwd });
    return JSON.parse(stdout).runs[0].results[0].locations[0].physicalLocation;
  };
  expect(await locationFrom(folder)).toEqual({
    artifactLocation: { uri: "site/a%20%231.html" },
    region: { startLine: 4 },
  });
  expect((await locationFrom(join(folder, "other"))).artifactLocation.uri).toMatch(/^file:/);
});

test("the only page not loading is an error in JUnit", async ({ site }) => {
  const { code, stdout } = await formproof(["audit", `${site.origin}/absent`, "--format", "junit"]);
  expect(code).toBe(2);
  expect(stdout).toMatch(/tests="1" failures="0" errors="1".*<error message="[^"]*404/s);
});

test("a refused Save is judged in the state that follows it", async ({ site }) => {
  const checksAfterSave = async (mended) => {
    const { stdout } =
      await flow(`await page.goto("${site.add("/checkout", checkout({ mended }))}"); await audit("Empty");
      await page.getByRole("button").click(); await audit("Refused");`);
    return JSON.parse(stdout).pages[1].findings.map(({ check }) => check);
  };
  expect(await checksAfterSave(false)).toEqual(expect.arrayContaining(["error-not-announced", "error-not-linked"]));
  expect(await checksAfterSave(true)).toEqual(["field-no-name"]);
});
