import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { BrowserContext, Page } from "playwright-core";
import * as v from "valibot";
import { Failure } from "../failure.ts";
import { readJsonFile, withFile } from "../files.ts";
import { briefly } from "../terminal.ts";

/** A step that prepares the browser before the first page is audited. */
export type Preparation = (browser: { page: Page; context: BrowserContext }) => Promise<void>;

type StorageState = Exclude<Parameters<BrowserContext["setStorageState"]>[0], string>;

const stateSchema = v.looseObject({ cookies: v.array(v.unknown()), origins: v.optional(v.array(v.unknown()), []) });

async function naming<Result>(what: string, step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw new Failure(`${what} failed: ${briefly(error)}`);
  }
}

export function storageStateStep(path: string): Preparation {
  const what = `--storage-state ${path}`;
  const state = v.safeParse(stateSchema, readJsonFile("--storage-state", path));
  if (!state.success)
    throw new Failure(`${what}: this is not a Playwright storage state, with "cookies" and "origins".`);
  return ({ context }) => naming(what, () => context.setStorageState(state.output as StorageState));
}

export async function setupStep(path: string): Promise<Preparation> {
  const what = `--setup ${path}`;
  withFile(what, () => statSync(path));
  const { default: setUp } = await naming(what, () => import(/* @vite-ignore */ pathToFileURL(path).href));
  if (typeof setUp !== "function") throw new Failure(`${what}: its default export must be a function.`);
  return (browser) => naming(what, async () => setUp(browser));
}
