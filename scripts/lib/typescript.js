import { resolve } from "node:path";

/** Imports a TypeScript module, which Node 20 cannot do by itself. */
export async function importTypeScript(path) {
  const { runnerImport } = await import("vite");
  return (await runnerImport(resolve(path), { configFile: false, logLevel: "error" })).module;
}
