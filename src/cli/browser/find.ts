import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { Failure } from "../failure.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const MAC_APPS = ["Chromium", "Google Chrome"].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);
const WINDOWS_FOLDERS = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"];

function onPath(command: string): string[] {
  return (process.env.PATH ?? "").split(delimiter).flatMap((folder) => (folder ? join(folder, command) : []));
}

function installedBrowser(): string | undefined {
  const onWindows = WINDOWS_FOLDERS.flatMap((variable) => process.env[variable] ?? []).map((folder) =>
    join(folder, "Google", "Chrome", "Application", "chrome.exe"),
  );
  return [...COMMANDS.flatMap(onPath), ...MAC_APPS, ...onWindows, chromium.executablePath()].find(existsSync);
}

/** The browser that `--browser` names, else `FORMPROOF_BROWSER`, else the one on this machine. */
export function findBrowser(flag?: string): string {
  const named = flag ?? process.env.FORMPROOF_BROWSER;
  if (named) {
    const found = [named, ...onPath(named)].find(existsSync);
    if (found) return found;
    throw new Failure(`${flag ? "--browser" : "FORMPROOF_BROWSER"} names ${named}, but there is no such file.`);
  }
  const found = installedBrowser();
  if (found) return found;
  throw new Failure("No browser found: install Chromium or Google Chrome, or name one with --browser.");
}
