import { crx } from "@crxjs/vite-plugin";
import { defineConfig, type UserConfig } from "vite";
import { harden } from "./build/harden.ts";
import { locales } from "./build/locales.ts";
import { type Browser, manifestFor } from "./build/manifest.ts";

function extension(browser: Browser): UserConfig {
  return {
    plugins: [crx({ manifest: manifestFor(browser), browser }), locales(), harden()],
    build: { outDir: `dist/${browser}`, target: "es2023", modulePreload: false, chunkSizeWarningLimit: 1000 },
  };
}

const library: UserConfig = {
  publicDir: false,
  build: {
    outDir: "dist/library",
    target: "es2023",
    minify: false,
    lib: { entry: "src/library/index.ts", formats: ["es"], fileName: "index" },
  },
};

const cli: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ["playwright-core"] },
  build: {
    outDir: "dist/cli",
    target: "node20",
    ssr: "src/cli/formproof.ts",
    // Flat, so that every file finds the extension at ../chrome.
    rolldownOptions: { output: { chunkFileNames: "[name]-[hash].js" } },
  },
};

/** The mode names what to build: chrome, firefox, library or cli. */
export default defineConfig(({ mode }) => {
  if (mode === "library") return library;
  if (mode === "cli") return cli;
  return extension(mode === "firefox" ? "firefox" : "chrome");
});
