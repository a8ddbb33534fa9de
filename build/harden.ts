import type { Plugin } from "vite";

/** CRXJS offers content scripts to every site as web-accessible files, which would let pages detect Formproof. */
export function harden(): Plugin {
  return {
    name: "formproof:harden",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle): void {
        for (const [name, file] of Object.entries(bundle)) {
          if (/^assets\/.*\.iife[.-]/.test(name)) delete bundle[name];
          else if (file.type !== "asset") continue;
          // Firefox tries to clone a script's last value, and fails on functions.
          else if (name.endsWith(".iife.js")) file.source = `${file.source}\n;void 0;`;
          else if (name === "manifest.json") {
            const { web_accessible_resources: _unused, ...manifest } = JSON.parse(String(file.source));
            file.source = JSON.stringify(manifest, null, 2);
          }
        }
      },
    },
  };
}
