import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";

const page = readFileSync("docs/library.md", "utf8");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, code]) => code);
const folder = mkdtempSync(join(tmpdir(), "formproof-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs an example as a module. Each line `actual; // → expected` lands in its export `claims`. */
function run(name, code) {
  const source = code
    .replace('"formproof"', JSON.stringify(resolve("src/library/index.ts")))
    .replace(/^(.*); \/\/ → (.*)$/gm, "claims.push([$1, $2]);");
  writeFileSync(join(folder, name), `export const claims = [];\n${source}`);
  return import(join(folder, name));
}

test.each(blocks("js").filter((code) => !code.includes("node:http")))("example %# gives what it says", async (code) => {
  const { claims } = await run(`example-${code.length}.js`, code);
  expect(claims).not.toEqual([]);
  for (const [actual, expected] of claims) expect(actual).toEqual(expected);
});

test("the server judges forms and JSON by the profile", async () => {
  vi.stubEnv("PORT", "0");
  writeFileSync(join(folder, "profiles.json"), blocks("json")[0]);
  const { server } = await run(
    "server.js",
    blocks("js").find((code) => code.includes("node:http")),
  );
  onTestFinished(() => server.close());
  if (!server.listening) await once(server, "listening");

  async function post(body, headers) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { method: "POST", body, headers });
    return [response.status, await response.json()];
  }
  const json = { "content-type": "application/json" };
  const good = { email: "ann@example.com", "items[0].qty": "2" };

  expect(await post(new URLSearchParams({ ...good, admin: "1" }))).toEqual([200, { saved: good }]);
  const [status, { errors }] = await post(JSON.stringify({ ...good, kind: "firm", items: [{}, { qty: 0 }] }), json);
  expect([status, Object.keys(errors)]).toEqual([422, ["vat", "items[1].qty"]]);
  expect((await post("null", json))[0]).toBe(422);
  expect((await post("{", json))[0]).toBe(400);
});
