#!/usr/bin/env node
import packageJson from "../../package.json" with { type: "json" };
import { Failure } from "./failure.ts";
import { didYouMean } from "./flags.ts";
import { HELP } from "./help.ts";
import { briefly, note } from "./terminal.ts";

type Command = (args: string[]) => Promise<number>;

// Loaded on demand, so that checking a data file does not pay for Playwright.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["audit", async () => (await import("./auditing/command.ts")).audit],
  ["check", async () => (await import("./check.ts")).check],
  ["draft", async () => (await import("./drafting/draft.ts")).draft],
  ["learn", async () => (await import("./learn.ts")).learn],
  ["mend", async () => (await import("./drafting/mend.ts")).mend],
  ["open", async () => (await import("./open.ts")).open],
  ["validate", async () => (await import("./validate/command.ts")).validate],
]);

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(HELP);
    return 2;
  }
  if (name === "help" || [name, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    process.stdout.write(HELP);
    return 0;
  }
  if (name === "--version") {
    process.stdout.write(`${packageJson.version}\n`);
    return 0;
  }
  const load = COMMANDS.get(name);
  if (!load) throw new Failure(`Unknown command "${name}".${didYouMean(name, COMMANDS.keys())}`);
  return (await load())(args);
}

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  note(`formproof: the output could not be written: ${briefly(error)}`);
  process.exit(2);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  note(`formproof: ${error instanceof Failure ? error.message : briefly(error)}`);
  if (error instanceof Failure) for (const detail of error.details) note(detail, "  ");
  process.exitCode = 2;
}

// A user's script may have left a timer or a server running.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
