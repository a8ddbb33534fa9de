import { readdirSync } from "node:fs";

const FOLDERS = ["checks", "probe-checks"].map((name) => new URL(`../../src/audit/${name}/`, import.meta.url));

/** Every check's id, basis and manual, with each example in its long form. */
export async function readChecks() {
  const files = FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => [name, new URL(name, folder).href]));
  const detailed = (examples = []) => examples.map((example) => (example.html ? example : { html: example }));
  const checks = [];
  for (const [name, address] of files.sort()) {
    const { basis, manual } = await import(/* @vite-ignore */ address);
    const examples = { fail: detailed(manual.fail), pass: detailed(manual.pass) };
    checks.push({ id: name.replace(".ts", ""), ...basis, texts: {}, ...manual, ...examples });
  }
  return checks;
}
