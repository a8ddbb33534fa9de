import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** Runs a program to its end without blocking, so that a site in this process can answer it. */
export function runProgram(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const finished = new Promise((done, failed) =>
    child.on("error", failed).on("close", (code) => done({ code, ...output })),
  );
  return Object.assign(finished, { child, output });
}

export const formproof = (args, options) =>
  runProgram(process.execPath, [resolve("dist/cli/formproof.js"), ...args], options);

/** A temporary folder with these files in it, removed when the process ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "formproof-test-"));
  process.setMaxListeners(0).on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}
