// Makes the icons, the tile and the screenshots. The screenshots are of the built extension at work on the demo shop.
import { mkdirSync, readFileSync } from "node:fs";
import { serveDemo } from "../demo/server.js";
import { setUp } from "../scripts/lib/set-up.js";
import { importTypeScript } from "../scripts/lib/typescript.js";

const SCREEN = { width: 1280, height: 800 };
const POPUP = { width: 500, height: 720 };
const ICON = readFileSync("store/icon.svg", "utf8");
const TILE = `<body style="margin:0;height:280px;display:grid;place-content:center;justify-items:center;gap:6px;background:#073f3a;color:#fff;font:20px system-ui">
  <div style="width:96px">${ICON}</div><b style="font-size:44px">Formproof</b>Forms that people can finish`;

await setUp();
const { startExtension } = await importTypeScript("tests/support/extension.ts");
const extension = await startExtension({ viewport: SCREEN });
const demo = await serveDemo();

async function draw(path, size, markup) {
  const canvas = await extension.open("about:blank");
  await canvas.setViewportSize(size);
  await canvas.setContent(`<!doctype html><style>svg{display:block}</style>${markup}`);
  await canvas.screenshot({ path, omitBackground: path.includes("icons") });
  await canvas.close();
}

async function picture(tab, options) {
  await tab.bringToFront();
  return `data:image/png;base64,${(await tab.screenshot({ animations: "disabled", ...options })).toString("base64")}`;
}

/** A browser does not let a script photograph its popup over the page, so the two are taken apart and put together. */
async function withPopup(name, tab, act) {
  const popup = await extension.openPopup(tab);
  await popup.setViewportSize(POPUP);
  await act(popup);
  const over = await picture(popup);
  const frame = "position:fixed;top:40px;right:40px;border-radius:12px;box-shadow:0 8px 40px #0006";
  await draw(
    `store/images/${name}.png`,
    SCREEN,
    `<body style="margin:0"><img src="${await picture(tab)}" style="display:block"><img src="${over}" style="${frame}">`,
  );
  await popup.close();
}

async function shop() {
  const tab = await extension.open(demo.url);
  await tab.addStyleTag({ content: "aside { display: none } main { padding-left: 110px }" });
  return tab;
}

mkdirSync("store/images", { recursive: true });
for (const size of [16, 32, 48, 128]) {
  // The store wants the largest icon's art to be 96 pixels.
  await draw(
    `public/icons/${size}.png`,
    { width: size, height: size },
    `<body style="margin:${size === 128 ? 16 : 0}px">${ICON}`,
  );
}
await draw("store/images/tile.png", { width: 440, height: 280 }, TILE);

await withPopup("screenshot-1-audit", await shop(), (popup) => popup.getByRole("button", { name: /billCity/ }).click());
await withPopup("screenshot-3-protect", await shop(), async (popup) => {
  await popup.getByRole("button", { name: "Protect this form" }).click();
  await popup.getByRole("button", { name: "Turn on" }).waitFor();
});

await extension.importProfiles(JSON.parse(readFileSync("demo/profiles.json", "utf8")).profiles);
const guarded = await shop();
await guarded.fill("#email", "orders@example");
await guarded.fill("#zip", "1234");
await guarded.click("button");
await guarded.locator("#name[aria-invalid=true]:focus").waitFor();
await guarded.screenshot({ path: "store/images/screenshot-2-blocked-save.png", animations: "disabled" });

const [{ id }] = (await extension.send("readStore")).profiles;
const editor = await extension.openOptions(`#/profile/${id}`);
await editor.getByText("voucher").first().waitFor();
await editor.screenshot({ path: "store/images/screenshot-4-editor.png", animations: "disabled" });

await extension.close();
demo.close();
