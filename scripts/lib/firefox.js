import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const candidates = [
  ...["firefox-esr", "firefox"].flatMap((name) => folders.map((folder) => join(folder, name))),
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

export const firefoxPath = process.env.FORMPROOF_FIREFOX ?? candidates.find(existsSync);
