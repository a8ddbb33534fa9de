import { build } from "vite";

/** Bundles a fixture and the libraries it imports into one classic script. Its exports become the global `fixture`. */
export async function bundle(entry, nodeEnv = "production") {
  const [{ output }] = await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": JSON.stringify(nodeEnv) },
    oxc: { jsx: { runtime: "automatic", importSource: "react", development: false } },
    build: { write: false, minify: false, lib: { entry, name: "fixture", formats: ["iife"] } },
  });
  return output[0].code;
}
