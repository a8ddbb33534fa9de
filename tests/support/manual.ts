import { readdirSync, readFileSync } from "node:fs";

export const MANUAL_PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];

/** The contents of a page's code blocks in one language. */
export function codeBlocks(page, language) {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)];
  return blocks.filter((block) => block[1] === language).map((block) => block[2]);
}
