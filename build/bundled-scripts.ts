import { build, type Plugin, type Rolldown } from "vite";

const QUERY = "?bundled";

/** Importing `FILE?bundled` gives the text of one classic script, whose exports become its variable `bundled`. */
export function bundledScripts(): Plugin {
  return {
    name: "formproof:bundled-scripts",
    enforce: "pre",
    async load(id): Promise<string | null> {
      if (!id.endsWith(QUERY)) return null;
      const entry = id.slice(0, -QUERY.length);
      const [{ output }] = (await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        build: { write: false, target: "es2023", lib: { entry, name: "bundled", formats: ["iife"] } },
      })) as [Rolldown.RolldownOutput];
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
