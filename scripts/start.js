// Sets up, audits the demo shop and, where there is a display, opens it in a browser with the extension.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { serveDemo } from "../demo/server.js";
import { setUp } from "./lib/set-up.js";

async function formproof(...args) {
  const command = ["dist/cli/formproof.js", ...args, "--profile", "demo/profiles.json"];
  const [code] = await once(spawn(process.execPath, command, { stdio: "inherit" }), "close");
  return code ?? 1;
}

await setUp();
const demo = await serveDemo();
const hasDisplay = process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
process.exitCode = await formproof("audit", demo.url, "--fail-on", "never");
if (!hasDisplay) console.error("There is no display, so no browser is opened. The extension is in dist/chrome.");
else if (process.exitCode === 0) process.exitCode = await formproof("open", demo.url);
demo.close();
