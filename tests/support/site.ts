import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const LOOPBACK_ONLY =
  "default-src 'self' http://127.0.0.1:* http://localhost:* ws://127.0.0.1:* data: blob: 'unsafe-inline' 'unsafe-eval'";
const TYPES = { js: "text/javascript", css: "text/css" };

export const html = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title><body>${body}`;

/**
 * A loopback site. `/save` records what is sent to it, `/node_modules/…` serves libraries,
 * and `otherOrigin` serves the same pages under another host name.
 */
export async function startSite() {
  const routes = new Map();
  const saves = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, "http://127.0.0.1");
    const route = routes.get(url.pathname);
    const type = TYPES[url.pathname.split(".").pop()] ?? "text/html; charset=utf-8";
    if (typeof route?.content === "function") return route.content(request, response, url);
    if (route)
      return response
        .writeHead(200, { "content-type": type, "content-security-policy": route.policy })
        .end(route.content);
    if (url.pathname === "/save") {
      let body = "";
      for await (const chunk of request) body += chunk;
      saves.push(body || url.search);
      return response.writeHead(204).end();
    }
    if (url.pathname.startsWith("/node_modules/"))
      return response.writeHead(200, { "content-type": type }).end(readFileSync(`.${url.pathname}`));
    response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  const origin = `http://127.0.0.1:${port}`;
  let pages = 0;
  const add = (path, content, policy = LOOPBACK_ONLY) => {
    routes.set(path, { content, policy });
    return origin + path;
  };
  return {
    origin,
    otherOrigin: `http://localhost:${port}`,
    server,
    saves,
    /** Serves text, or a `(request, response, url)` function, and returns its address. */
    add,
    /** Serves markup as a whole page at a new address. */
    page: (body, policy) => add(`/page-${++pages}`, html(body), policy),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
