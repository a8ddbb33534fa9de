import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

/** One of our own pages as it stands, with its styles, as markup that a loopback site can serve for an audit. */
function frozen() {
  const styles = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
  const copy = document.documentElement.cloneNode(true);
  for (const part of copy.querySelectorAll("script, link")) part.remove();
  copy.querySelector("head").append(Object.assign(document.createElement("style"), { textContent: styles.join("\n") }));
  return `<!doctype html>${copy.outerHTML}`;
}

/** Neither axe-core, in light and dark, nor Formproof's own audit finds anything. */
export async function expectAccessible(page, extension, site) {
  await page.evaluate(`${AXE};0`);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => axe.run());
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  const address = site.add("/frozen-screen", await page.evaluate(frozen));
  // Under the other host name, which the profiles of a test do not cover.
  const copy = await extension.open(address.replace(site.origin, site.otherOrigin));
  const { findings } = await extension.audit(copy);
  await copy.close();
  await page.bringToFront();
  expect(findings.map(({ check, message }) => `${check}: ${message}`)).toEqual([]);
}
