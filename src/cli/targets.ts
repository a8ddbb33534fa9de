import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Failure } from "./failure.ts";
import { withFile } from "./files.ts";

export interface Target {
  /** For messages: as the user wrote it, but without credentials or a query. */
  name: string;
  url: string;
}

function pagesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return pagesIn(path);
      return /\.x?html?$/i.test(entry.name) ? path : [];
    });
}

function addressTarget(argument: string): Target {
  if (!URL.canParse(argument)) throw new Failure(`${argument} is not a valid address.`);
  const { protocol, host, pathname, hash, href } = new URL(argument);
  return { name: `${protocol}//${host}${pathname}${hash.replace(/\?.*/, "")}`, url: href };
}

/** The pages that an argument stands for: an address, a file, or every HTML file below a folder. */
export function targetsOf(argument: string): Target[] {
  if (/^(https?|file):/i.test(argument)) return [addressTarget(argument)];
  const stats = withFile(argument, () => statSync(argument, { throwIfNoEntry: false }));
  if (!stats)
    throw new Failure(`${argument}: there is no such file or folder. An address starts with http:// or https://.`);
  const files = stats.isDirectory() ? withFile(argument, () => pagesIn(argument)) : [argument];
  if (files.length === 0) throw new Failure(`${argument}: the folder holds no HTML files.`);
  return files.map((file) => ({ name: file, url: pathToFileURL(file).href }));
}
