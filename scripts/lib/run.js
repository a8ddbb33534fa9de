import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Runs a program in the foreground and returns its exit code. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { stdio: "inherit", ...options }).status ?? 1;
}

/** Runs an installed package's command through Node, which needs no shell on any system. */
export function runTool(packageName, command, args, options) {
  const folder = join("node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return run(process.execPath, [join(folder, bin[command] ?? bin), ...args], options);
}

export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  return npm?.endsWith("npm-cli.js")
    ? run(process.execPath, [npm, ...args], options)
    : run("npm", args, { shell: process.platform === "win32", ...options });
}
