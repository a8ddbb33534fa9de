import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const FILES = new Map([
  ["/checkout", ["checkout.html", "text/html"]],
  ["/wholesale", ["wholesale.html", "text/html"]],
  ["/order", ["ordered.html", "text/html"]],
  ["/shop.css", ["shop.css", "text/css"]],
]);

/** Serves the demo shop on a free loopback port. */
export async function serveDemo() {
  const server = createServer((request, response) => {
    const [file, type] = FILES.get(request.url.split("?")[0]) ?? [];
    if (!file) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": `${type}; charset=utf-8` })
      .end(readFileSync(new URL(file, import.meta.url)));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/checkout`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
