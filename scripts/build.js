// Builds everything into dist/, or only the targets named: npm run build -- chrome cli
import { chmodSync } from "node:fs";
import { build } from "vite";
import { runTool } from "./lib/run.js";

const TARGETS = ["chrome", "firefox", "library", "cli"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : TARGETS;

for (const mode of wanted) {
  if (!TARGETS.includes(mode)) {
    console.error(`There is no build target "${mode}". Choose from ${TARGETS.join(", ")}.`);
    process.exit(2);
  }
  await build({ mode, logLevel: "warn" });
  if (mode === "library" && runTool("typescript", "tsc", ["-p", "build/tsconfig.library.json"]) !== 0) process.exit(1);
  if (mode === "cli") chmodSync("dist/cli/formproof.js", 0o755);
}
