import axe from "axe-core";
import { FULL, HOSTILE, reportWith } from "../../fixtures/reports/samples.ts";
import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/fixtures.ts";

let script = "";
test.beforeAll(async () => {
  script = await bundle("src/reports/index.ts");
});

const render = (report, format) => new Function(`${script}; return fixture`)().renderReport(report, format);

async function open(extension, site, report) {
  const page = await extension.context.newPage();
  await page.goto(site.add("/report", render(report, "html")));
  return page;
}

test("the HTML report passes axe-core in light and dark, and fits a narrow window", async ({ extension, site }) => {
  const page = await open(extension, site, { ...FULL, pages: [...FULL.pages, { ...FULL.pages[0], findings: [] }] });
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual([]);
  }
  await page.setViewportSize({ width: 320, height: 600 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test("a page's text adds no element to the HTML report, whose policy stops scripts", async ({ extension, site }) => {
  const tagsWith = async (text) => {
    const page = await open(extension, site, reportWith(text));
    return { page, tags: await page.locator(":not(br)").evaluateAll((all) => all.map(({ tagName }) => tagName)) };
  };
  const { page, tags } = await tagsWith(HOSTILE);
  expect(tags).toEqual((await tagsWith("plain")).tags);
  await expect(page.locator(".message")).toContainText("<script>alert(1)</script>");
  await expect(page.addScriptTag({ content: "1" })).rejects.toThrow(/Content Security Policy/);
});

test("JUnit stays well-formed XML whatever the page says", async ({ extension }) => {
  const page = await extension.context.newPage();
  const failure = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, "application/xml");
      return (
        parsed.querySelector("parsererror")?.textContent ?? parsed.querySelector("failure").getAttribute("message")
      );
    },
    render(reportWith(HOSTILE), "junit"),
  );
  expect(failure).toContain('"><script>alert(1)</script> ]]> \\u001b');
});
