import { formproof, scratchFolder } from "../../support/command.ts";
import { expect, test } from "../../support/fixtures.ts";

const BROKEN = '<label for="gone">Parcel</label><input name="parcel" size="6">';
const LOOK = "<style>body{margin:4px;font:16px monospace} form{width:600px}</style>";

async function flow(steps) {
  const cwd = scratchFolder({ "flow.mjs": `export default async function ({ page, audit }) { ${steps} }` });
  const result = await formproof(["audit", "--flow", "flow.mjs", "--screenshots", "--format", "json"], { cwd });
  expect(result.code, result.stderr).toBe(1);
  return JSON.parse(result.stdout).pages;
}

const picturesOf = ({ findings }) =>
  findings.filter(({ check }) => check === "label-for-missing-target").map(({ screenshot }) => screenshot);

test("pictures are alike whatever the fields hold, and differ when the page does", async ({ site }) => {
  const pageWith = (word, ticked, caption = "Order") => {
    const inner = site
      .page(`${LOOK}<input aria-label="Card" size="6" value="${word}">`)
      .replace(site.origin, site.otherOrigin);
    return site.page(`${LOOK}<form>${caption} ${BROKEN}
      <select aria-label="Kind"><option>aaaa<option ${ticked ? "selected" : ""}>bbbb</select>
      <input type="checkbox" aria-label="Gift" ${ticked ? "checked" : ""}>
      <input type="radio" aria-label="Fast" ${ticked ? "checked" : ""}>
      <input type="range" aria-label="Size" value="${ticked ? 9 : 80}">
      <input aria-label="Stubborn" size="6" style="mask: none !important" value="${word}">
      <span contenteditable aria-label="Note"><b style="position:relative;z-index:9">${word}</b></span>
      <textarea aria-label="More" rows="1" cols="8">${word}</textarea> <span id="host"></span> Dear ${word.toUpperCase()}
      <iframe title="Pay" height="30" width="120" src="${inner}"></iframe></form>
      <script>host.attachShadow({ mode: "closed" }).innerHTML = '<input aria-label="Hidden" size="6" value="${[...word].reverse().join("")}">'</script>`);
  };
  const states = [pageWith("abbots", true), pageWith("zygote", false), pageWith("zygote", false, "Offer")];
  const pages = await flow(states.map((url) => `await page.goto("${url}"); await audit("State");`).join(""));
  const [first, second, third] = pages.map((page) => picturesOf(page)[0]);
  expect(first).toMatch(/^data:image\/jpeg;base64,/);
  expect([first === second, second === third]).toEqual([true, false]);
});

test("a value that was typed in an earlier step is covered where a later one repeats it", async ({ site }) => {
  const review = site.page(
    `${LOOK}<p>For <script>document.write(sessionStorage.who)</script></p><form>${BROKEN}</form>`,
  );
  const start = site.page('<input oninput="sessionStorage.who = value">');
  const steps = (word) =>
    `await page.goto("${start}"); await page.fill("input", "${word}"); await page.goto("${review}"); await audit("Review");`;
  const [[first], [second]] = (await flow(steps("abbots") + steps("zygote"))).map(picturesOf);
  expect([typeof first, first === second]).toEqual(["string", true]);
});

test("a finding far down in a frame is pictured, and the page is left as it was", async ({ site }) => {
  const inner = (caption) =>
    site
      .page(`<div style="height:900px"></div><form>${caption} ${BROKEN}</form>`)
      .replace(site.origin, site.otherOrigin);
  const outer = (caption) =>
    site.page(`<input aria-label="First" autofocus><div style="height:2000px"></div>
      <iframe title="Pay" width="500" style="margin-left:700px" src="${inner(caption)}"></iframe>`);
  const steps = (url) => `await page.goto("${url}"); await page.fill("input", "abc");
    var read = async () => JSON.stringify(await Promise.all(page.frames().map((frame) => frame.evaluate(() =>
      [document.documentElement.outerHTML, scrollY, document.activeElement.tagName, document.getAnimations().length]))));
    var before = await read(); await audit("State");
    if (before !== await read()) throw new Error("The page was changed: " + await read());`;
  const [[first], [second]] = (await flow(steps(outer("Order")) + steps(outer("Offer")))).map(picturesOf);
  expect([typeof first, typeof second, first === second]).toEqual(["string", "string", false]);
});

test("without a flow too, a page gets fifty pictures at most", async ({ site }) => {
  const labels = Array.from({ length: 55 }, (_, n) => `<p><label for="gone${n}">Parcel</label></p>`).join("");
  const { stdout, stderr } = await formproof([
    "audit",
    site.page(`<form>${labels}<input></form>`),
    "--screenshots",
    "--format",
    "json",
  ]);
  expect(JSON.parse(stdout).pages[0].findings.filter(({ screenshot }) => screenshot)).toHaveLength(50);
  expect(stderr).toMatch(/more have no picture/);
});
