import { spawnSync } from "node:child_process";
import { formproof, runProgram, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";

const { DISPLAY: _x11, WAYLAND_DISPLAY: _wayland, ...NO_DISPLAY } = process.env;

test("without a display, open says so", async () => {
  test.skip(process.platform !== "linux", "Only Linux can lack a display.");
  expect(await formproof(["open"], { env: NO_DISPLAY })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no display/),
  });
});

test("open shows the page in a window with the profile in force, and --data-dir keeps the profile", async ({
  site,
}) => {
  test.skip(Boolean(spawnSync("Xvfb", ["-help"]).error), "Xvfb is not installed.");
  const screen = runProgram("Xvfb", ["-displayfd", "1"]);
  const profiles = [{ name: "p", sites: ["127.0.0.1"], forms: [{ fields: { code: "required" } }] }];
  const cwd = scratchFolder({ "p.json": { formproof: 1, profiles } });
  // The page tries a bad save, and tells the site when its field is marked.
  const address =
    site.page(`<form action="/save"><input name="code" aria-label="Code"><button>Save</button></form><script>
    const field = document.querySelector("input");
    new MutationObserver(() => fetch("/save", { method: "POST", body: "marked" })).observe(field, { attributeFilter: ["aria-invalid"] });
    setTimeout(() => field.form.requestSubmit(), 500);
  </script>`);
  try {
    await expect.poll(() => screen.output.stdout).toMatch(/\d+\n/);
    const env = { ...NO_DISPLAY, DISPLAY: `:${screen.output.stdout.trim()}` };
    for (const flags of [["--profile", "p.json"], []]) {
      site.saves.length = 0;
      const opened = formproof(["open", address, "--data-dir", "kept", ...flags], { cwd, env });
      try {
        await expect.poll(() => [...new Set(site.saves)], { timeout: 60_000 }).toEqual(["marked"]);
        await expect.poll(() => opened.output.stderr).toContain("The browser is open");
      } finally {
        opened.child.kill("SIGTERM");
      }
      expect((await opened).code).toBe(0);
    }
  } finally {
    screen.child.kill();
  }
});
