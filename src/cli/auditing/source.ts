import { readFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import type { PageReport } from "../../model/report.ts";
import { decode } from "../../profiles/decode.ts";

const LINE = "data-formproof-line";

/** In a comment or a script this marks what is no tag, which does no harm. */
function withLineMarks(source: string): string {
  return source
    .split(/\r\n?|\n/)
    .map((line, index) => line.replace(/<[a-z][^\s/<>]*/gi, `$& ${LINE}=${index + 1} `))
    .join("\n");
}

// Serialised and run in the browser, whose parser builds the same tree as it did for the page, but runs no script.
function findLines({ source, selectors, mark }: { source: string; selectors: string[]; mark: string }): number[] {
  const parsed = new DOMParser().parseFromString(source, "text/html");
  return selectors.map((selector) => {
    const found = Document.prototype.querySelectorAll.call(parsed, selector);
    return found.length === 1 ? Number(Element.prototype.getAttribute.call(found[0], mark)) : 0;
  });
}

/** For a page that is a file, adds its relative path and each finding's line: that of its frame or host, if in one. */
export async function withSource(page: PageReport, parser: Page): Promise<PageReport> {
  if (!page.url.startsWith("file:")) return page;
  const path = fileURLToPath(page.url);
  const steps = relative(process.cwd(), path);
  const file = isAbsolute(steps) || steps.split(sep)[0] === ".." ? undefined : steps.replaceAll(sep, "/");
  if (page.findings.length === 0) return { ...page, file };
  const selectors = page.findings.map((finding) => finding.path[0] ?? ":root");
  const source = withLineMarks(decode(readFileSync(path)).text);
  const lines = await parser.evaluate(findLines, { source, selectors, mark: LINE });
  return {
    ...page,
    file,
    findings: page.findings.map((finding, index) => ({ ...finding, line: lines[index] || undefined })),
  };
}
