// Builds everything into dist/, or only the targets named: npm run build -- chrome cli
import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { runTool, toolPath } from "./lib/run.js";

const TARGETS = ["chrome", "firefox", "library", "playwright", "cli"];
/** CRXJS reports each content script whatever the log level, and trips a harmless warning for each. */
const CHATTER = /^\s*(\[crx:content-scripts-iife\].*(as IIFE\.\.\.|complete)|✓.*|.*inlineDynamicImports.*)?$/;

function build(target) {
  const args = [toolPath("vite", "vite"), "build", "--mode", target, "--logLevel", "warn"];
  // With another NODE_ENV in the shell, Vite would make a development build with this folder's path in it.
  const env = { ...process.env, NODE_ENV: "production" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env });
  for (const line of stripVTControlCharacters(stdout + stderr).split("\n"))
    if (!CHATTER.test(line)) console.error(line);
  if (status !== 0) process.exit(1);
}

for (const target of process.argv.length > 2 ? process.argv.slice(2) : TARGETS) {
  if (!TARGETS.includes(target)) {
    console.error(`There is no build target "${target}". Choose from ${TARGETS.join(", ")}.`);
    process.exit(2);
  }
  build(target);
  if (target === "library" && runTool("typescript", "tsc", ["-p", "build/tsconfig.library.json"]) !== 0)
    process.exit(1);
  if (target === "cli") chmodSync("dist/cli/formproof.js", 0o755);
}
