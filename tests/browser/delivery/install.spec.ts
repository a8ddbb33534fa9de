import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { runProgram, scratchFolder } from "../../support/command.ts";
import { html } from "../../support/site.ts";
import { copyOfSource, succeeds, userEnv } from "../../support/source-copy.ts";

test.describe.configure({ timeout: 600_000 });

const CONSUMER = `import { compile, parseProfiles } from "formproof";
import { auditForms, matchers, type PageReport } from "formproof/playwright";
const audit: (page: never) => Promise<PageReport> = auditForms;
// @ts-expect-error so is a severity
const unsound = (page: never) => matchers.toHaveNoFormFaults(page, { failOn: "fatal" });
const valid: boolean = compile({ email: "required|email" }).validate({ email: "x" }).valid;
const names: string[] = parseProfiles('{"formproof": 1, "profiles": []}').map((profile) => profile.name);
// @ts-expect-error a dialect's name is checked, so the types are more than any
const misuse = () => compile({}, { dialect: "klingon" });
console.log([valid, names.length, typeof misuse, typeof audit, typeof unsound].join(" "));
`;

async function expectWorksWhenInstalledFrom(source) {
  const cwd = scratchFolder({
    "package.json": {},
    "page.html": html('<label for="gone">City</label><input name="city">'),
  });
  await succeeds(cwd, "npm", "install", "--no-audit", "--no-fund", source);
  const audit = await runProgram("npx", ["--no-install", "formproof", "audit", "page.html"], { cwd, env: userEnv });
  expect(audit).toMatchObject({ code: 1, stdout: expect.stringContaining("label-for-missing-target") });
  writeFileSync(join(cwd, "use.mts"), CONSUMER);
  await succeeds(
    cwd,
    resolve("node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.mts",
  );
  expect(await succeeds(cwd, process.execPath, "use.mjs")).toBe("false 0 function function function\n");
}

test("installed from a tarball, the command and the typed library work", async () => {
  const folder = copyOfSource();
  cpSync("dist", join(folder, "dist"), { recursive: true });
  await succeeds(folder, "npm", "pack", "--ignore-scripts");
  await expectWorksWhenInstalledFrom(
    join(
      folder,
      readdirSync(folder).find((file) => file.endsWith(".tgz")),
    ),
  );
});

test("installed from a git URL, they work too", async () => {
  const folder = copyOfSource();
  await succeeds(folder, "git", "init", "--quiet");
  await succeeds(folder, "git", "add", ".");
  await succeeds(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Source",
  );
  await expectWorksWhenInstalledFrom(`git+${pathToFileURL(folder)}`);
});
