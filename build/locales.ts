import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

type BrowserMessages = Record<string, { message: string }>;

const LOCALES = "_locales";
const MANIFEST_TEXTS = "messages.json";

function readJson<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(LOCALES, ...path), "utf8"));
}

function mergeParts(language: string): BrowserMessages {
  const merged = readJson<BrowserMessages>(language, MANIFEST_TEXTS);
  for (const part of readdirSync(join(LOCALES, language)).sort()) {
    if (part === MANIFEST_TEXTS) continue;
    for (const [key, text] of Object.entries(readJson<Record<string, string>>(language, part))) {
      // The browser reads a lone $ as the start of one of its own placeholders.
      merged[key] = { message: text.replaceAll("$", () => "$$") };
    }
  }
  return merged;
}

/** Browsers read one file for each language; the source keeps one for each part of the product. */
export function locales(): Plugin {
  return {
    name: "formproof:locales",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle): void {
        for (const name of Object.keys(bundle)) if (name.startsWith(`${LOCALES}/`)) delete bundle[name];
        for (const language of readdirSync(LOCALES).sort()) {
          const fileName = `${LOCALES}/${language}/${MANIFEST_TEXTS}`;
          this.emitFile({ type: "asset", fileName, source: JSON.stringify(mergeParts(language)) });
        }
      },
    },
  };
}
