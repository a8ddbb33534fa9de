import { importTypeScript } from "../../scripts/lib/typescript.js";

export const { startExtension } = await importTypeScript("tests/support/extension.ts");
export const { startSite, html } = await importTypeScript("tests/support/site.ts");
