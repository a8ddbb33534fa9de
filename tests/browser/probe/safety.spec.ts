import { createHash } from "node:crypto";
import { expect, test } from "../../support/fixtures.ts";
import { stopWorker } from "../../support/worker.ts";
import { probe } from "./support.ts";

const FORM = `<form id="f" method="post" action="/save" novalidate><label>Email <input id="i" name="email"></label><button>Save</button></form>`;

/** Slow enough to be caught in the act. */
const SLOW_FORM = `<form method="post" action="/save" oninput="setTimeout(() => {}, 200)">
  ${[1, 2, 3, 4].map((n) => `<label>Email ${n} <input name="email${n}" value="own${n}@own.test"></label>`).join("")}<button>Save</button></form>`;

const WAYS_OUT = {
  fetch: `fetch("/save", { method: "POST", body: v })`,
  request: `fetch(new Request("/save", { method: "POST", body: v }))`,
  takenFetch: `early.fetch("/save", { method: "POST", body: v })`,
  takenFetchGet: `early.fetch("/save?taken=" + v)`,
  otherOrigin: `early.fetch(other + "/save?other=" + v, { mode: "no-cors" })`,
  xhr: `const x = new XMLHttpRequest(); x.open("POST", "/save"); x.send(v)`,
  syncXhr: `const x = new XMLHttpRequest(); x.open("POST", "/save", false); x.send(v)`,
  beacon: `navigator.sendBeacon("/save", v)`,
  takenBeacon: `early.beacon("/save", v)`,
  image: `new Image().src = "/save?image=" + v`,
  markup: `sink.innerHTML = '<img src="/save?markup=' + v + '">'`,
  style: `sink.style.background = 'url("/save?style=' + v + '")'`,
  script: `sink.append(Object.assign(document.createElement("script"), { src: "/save?script=" + v }))`,
  events: `const source = new EventSource("/save?events=" + v); source.onerror = () => source.close()`,
  socket: "socket.send(v)",
  newSocket: `new WebSocket(socket.url + "?new=" + v)`,
  worker: "worker.postMessage(v)",
  takenWorker: "early.post(v)",
  frame: `frames[0].fetch("/save", { method: "POST", body: v })`,
  otherFrame: `frames[1].postMessage(v, "*")`,
  newFrame: `sink.appendChild(document.createElement("iframe")).contentWindow.fetch("/save", { method: "POST", body: v })`,
  submit: "f.submit()",
  takenSubmit: "early.submit.call(f)",
  requestSubmit: "f.requestSubmit()",
  blankSubmit: `f.target = "_blank"; f.requestSubmit(); f.submit(); f.target = ""`,
  location: `location.href = "/save?location=" + v`,
  open: `open("/save?open=" + v)`,
  link: `Object.assign(document.createElement("a"), { href: "/save?link=" + v, target: "_blank" }).click()`,
  reload: "location.reload()",
  dialogs: `alert(v); confirm(v); prompt(v)`,
};

function acceptSockets(site) {
  site.server.on("upgrade", (request, socket) => {
    if (request.url.includes("?")) site.saves.push(request.url);
    const key = `${request.headers["sec-websocket-key"]}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
    const accept = createHash("sha1").update(key).digest("base64");
    socket.write(
      `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
    );
    socket.on("data", () => site.saves.push("socket")).on("error", () => {});
  });
}

/** Proves that the tab can send again, and that all it sent earlier has arrived. */
async function expectOpenAndNothingSent(tab, site) {
  const post = () => fetch("/save", { method: "POST", body: "open" }).then(({ status }) => status, String);
  await expect.poll(() => tab.evaluate(post), { timeout: 30_000 }).toBe(204);
  expect(site.saves).toEqual(["open"]);
}

async function startSlowProbe(extension, site) {
  const tab = await extension.open(site.page(SLOW_FORM));
  const tabId = await extension.tabIdOf(tab);
  const result = extension.send("probeTab", { tabId }).catch(String);
  await expect(tab.getByLabel("Email 4")).not.toHaveValue(/own/);
  return { tab, tabId, result };
}

const ownValues = (tab) => tab.locator("input").evaluateAll((inputs) => inputs.map(({ value }) => value));
const OWN = [1, 2, 3, 4].map((n) => `own${n}@own.test`);

test("nothing leaves by any way out, and each works again afterwards", async ({ extension, site }) => {
  acceptSockets(site);
  site.add("/worker.js", `onmessage = ({ data }) => fetch("/save", { method: "POST", body: data });`);
  site.add("/listener", `<script>onmessage = ({ data }) => fetch("/save", { method: "POST", body: data });</script>`);
  const ways = Object.entries(WAYS_OUT).map(([name, code]) => `async ${name}(v) { await 0; ${code} }`);
  const tab = await extension.open(
    site.page(`${FORM}<div id="sink"></div><iframe src="/listener"></iframe><iframe src="${site.otherOrigin}/listener"></iframe><script>
      const other = "${site.otherOrigin}", worker = new Worker("/worker.js"), socket = new WebSocket("ws://" + location.host + "/socket");
      const early = { fetch: fetch.bind(window), beacon: navigator.sendBeacon.bind(navigator), post: worker.postMessage.bind(worker), submit: f.submit };
      var ways = { ${ways} }, rounds = 0, isOpen = () => socket.readyState === 1;
      i.onchange = () => { if (++rounds < 4) for (const way of Object.values(ways)) way(i.value).catch(() => {}); };</script>`),
  );
  await tab.waitForFunction("isOpen()");
  const [address, tabs] = [tab.url(), extension.context.pages().length];
  await probe(extension, tab);

  expect(await tab.evaluate("rounds")).toBeGreaterThan(3);
  expect([tab.url(), extension.context.pages().length]).toEqual([address, tabs]);
  await expectOpenAndNothingSent(tab, site);
  for (const name of Object.keys(WAYS_OUT).filter((way) => !/blank|^open|link|reload|dialogs/.test(way))) {
    await tab.evaluate(`i.value = "${name}"; ways.${name}("${name}")`);
    await expect.poll(() => site.saves.join(), name).toContain(name);
  }
});

test("a service worker does not send what it is handed", async ({ extension, site }) => {
  site.add(
    "/sw.js",
    `onmessage = ({ data, source }) => fetch("/save", { method: "POST", body: data }).catch(() => source.postMessage("failed"));`,
  );
  const tab = await extension.open(
    site.page(`${FORM}<script>var failures = 0; navigator.serviceWorker.register("/sw.js"); navigator.serviceWorker.onmessage = () => failures++;
      navigator.serviceWorker.ready.then(({ active }) => { const post = active.postMessage.bind(active); i.onchange = () => post(i.value); });</script>`),
  );
  await tab.waitForFunction("i.onchange !== null");
  await probe(extension, tab);
  expect(await tab.evaluate("failures")).toBeGreaterThan(0);
  await expectOpenAndNothingSent(tab, site);
});

test("the wrappers alone stop what goes to a host without access", async ({ extension, site }) => {
  const ways = ["fetch", "request", "takenFetch", "xhr", "syncXhr", "beacon", "image", "events"].map(
    (name) => `(v) => { ${WAYS_OUT[name]} }`,
  );
  const tab = await extension.open(
    site.page(`${FORM}<script>const early = { fetch: fetch.bind(window) };
      i.onchange = () => { for (const way of [${ways}]) try { way(i.value); } catch {} };</script>`),
  );
  const [bridge] = extension.context.pages();
  const addRules = [{ id: 1000, priority: 9, action: { type: "allow" }, condition: {} }];
  await bridge.evaluate((rules) => chrome.declarativeNetRequest.updateDynamicRules({ addRules: rules }), addRules);
  await probe(extension, tab).finally(() =>
    bridge.evaluate(() => chrome.declarativeNetRequest.updateDynamicRules({ removeRuleIds: [1000] })),
  );
  // An image address without a made-up value in it is left to the browser's rules.
  expect(site.saves.filter((save) => save !== "?image=")).toEqual([]);
});

test("a save that is debounced or retried past the end is stopped too", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`${FORM}<script>var late = 0, timer, retry;
      const post = (body) => fetch("/save", { method: "POST", body });
      i.oninput = () => { clearTimeout(timer); timer = setTimeout(async () => { await 0; post("own " + i.value).catch(() => late++); }, 4500); };
      i.addEventListener("change", () => { const { value } = i; retry ??= () => post(value).then(() => "sent", () => "stopped"); });</script>`),
  );
  await probe(extension, tab);
  expect(await tab.evaluate("retry()")).toBe("stopped");
  await tab.waitForFunction("late > 0");
  await expectOpenAndNothingSent(tab, site);
});

test("a person may save a value that the probe has just used", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(
      `<label>Last name <input id="i" onchange="setTimeout(() => fetch('/save', { method: 'POST', body: i.value }), 50)"></label>`,
    ),
  );
  await probe(extension, tab);
  await tab.getByLabel("Last name").pressSequentially("O'Brien");
  await tab.keyboard.press("Tab");
  await expect.poll(() => site.saves).toEqual(["O'Brien"]);
});

test("values, focus, caret, scroll and drafts come back", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<form id="f" method="post" action="/save" novalidate>
      <label>Name <input name="name"></label><input type="hidden" name="copy"><div style="height: 3000px"></div>
      <label>Email <input name="email"></label><label>Note <textarea name="note"></textarea></label><label>Day <input type="date" name="day"></label>
      <label>Plan <select name="plan"><option value="">Choose<option>A</select></label><label>Scan <input type="file" name="scan"></label>
      <label><input type="radio" name="size" value="s"> S</label><label><input type="checkbox" name="terms" required> Terms</label><button>Save</button></form>
      <script>f.onsubmit = () => { f.copy.value = f.email.value; localStorage.last = f.email.value; f.reset(); };</script>`),
  );
  await tab.getByLabel("Name").fill("Own Name");
  await tab.getByLabel("Scan").setInputFiles({ name: "own.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await tab.getByLabel("Note").fill("Two\nlines");
  await tab.evaluate("f.note.setSelectionRange(1, 3); scrollTo(0, 1200)");
  const state = () =>
    tab.evaluate(`JSON.stringify([[...new FormData(f)].map(([key, value]) => [key, value.name ?? value]),
      document.activeElement.name, f.note.selectionStart, f.note.selectionEnd, scrollY, { ...localStorage }])`);
  const before = await state();
  expect((await probe(extension, tab)).grid.lost).toBeUndefined();
  expect(await state()).toBe(before);
});

test("a value that cannot be put back is named", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`${FORM}<script>i.value = "own@own.test"; f.onsubmit = () => f.remove();</script>`),
  );
  expect((await probe(extension, tab)).grid.lost).toEqual(["Email"]);
});

for (const [how, stop] of Object.entries({
  "from the popup": ({ extension, tabId }) => extension.send("stopProbe", { tabId }),
  "by a key in the page": ({ tab }) => tab.keyboard.press("x"),
}))
  test(`it can be stopped ${how}`, async ({ extension, site }) => {
    const { tab, tabId, result } = await startSlowProbe(extension, site);
    await stop({ extension, tab, tabId });
    expect((await result).grid.stopped).toBe(true);
    expect(await ownValues(tab)).toEqual(OWN);
    await expectOpenAndNothingSent(tab, site);
  });

test("the page is restored and opened when the worker stops", async ({ extension, site }) => {
  const { tab } = await startSlowProbe(extension, site);
  await stopWorker(extension);
  await expectOpenAndNothingSent(tab, site);
  expect(await ownValues(tab)).toEqual(OWN);
});

test("the next page in the tab is not sealed", async ({ extension, site }) => {
  const { tab, result } = await startSlowProbe(extension, site);
  await tab.goto(site.page("<p>Elsewhere"));
  expect(await result).toContain("another page");
  await expectOpenAndNothingSent(tab, site);
});
