import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { TOO_LATE, within } from "../../model/patience.ts";
import { Failure } from "../failure.ts";
import { withFile } from "../files.ts";
import { briefly } from "../terminal.ts";

/** A module of the user's, whose default export is a function. */
export interface Script {
  /** For messages: the flag and the path. */
  name: string;
  url: string;
  run(tools: object): Promise<void>;
}

export async function loadScript(flag: string, path: string, timeoutMs: number): Promise<Script> {
  const name = `${flag} ${path}`;
  const url = pathToFileURL(withFile(name, () => realpathSync(path))).href;
  const loaded = await within(timeoutMs, import(/* @vite-ignore */ url)).catch((error: unknown) => {
    throw new Failure(`${name} failed: ${briefly(error)}`);
  });
  if (loaded === TOO_LATE) throw new Failure(`${name} did not load within ${timeoutMs / 1000} s.`);
  if (typeof loaded.default !== "function") throw new Failure(`${name}: its default export must be a function.`);
  return { name, url, run: async (tools) => void (await loaded.default(tools)) };
}
