import { statSync } from "node:fs";

/** The extension's files that have run in the tab of a DevTools session. */
export async function scriptsIn({ cdp }) {
  const files = [];
  const note = ({ url }) => url.startsWith("chrome-extension:") && files.push(new URL(url).pathname);
  cdp.on("Debugger.scriptParsed", note);
  await cdp.send("Debugger.enable");
  await cdp.send("Debugger.disable");
  cdp.off("Debugger.scriptParsed", note);
  return files;
}

export const sizeOf = (files) => files.reduce((sum, file) => sum + statSync(`dist/chrome${file}`).size, 0);
