import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";

/** A small site on loopback until the test ends. The query of a request says what to answer. */
export async function serveSite() {
  const seen = [];
  const site = { seen, connections: 0, url: "" };
  const server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, "http://site");
    const { method, headers } = request;
    const entry = { method, path: request.url, headers, closed: false };
    response.on("close", () => Object.assign(entry, { closed: true }));
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    seen.push(Object.assign(entry, { body }));
    const send = (status, type, content, more = {}) => {
      const length = Buffer.byteLength(content);
      const head = { "content-type": type, "content-length": length, "cache-control": "no-store" };
      response.writeHead(status, { ...head, "set-cookie": query.getAll("cookie"), ...more });
      response.end(content);
    };

    if (pathname === "/hang") return;
    if (pathname === "/cut") return request.socket.destroy();
    if (pathname === "/bytes") return send(200, "application/octet-stream", body);
    if (pathname === "/gzip")
      return send(200, "text/plain", gzipSync("unpacked"), { "content-encoding": "gzip" });
    if (pathname === "/latin1") return send(200, "text/plain; charset=iso-8859-1", Buffer.of(0xe9));
    if (pathname === "/loop") return send(302, "text/plain", "", { location: "/loop" });
    if (pathname === "/redirect") {
      return send(Number(query.get("status") ?? 302), "text/plain", "", {
        location: query.get("to"),
      });
    }
    if (pathname === "/echo") {
      const { "content-type": type, "x-sample": sample, cookie } = headers;
      const echo = { method, type, sample, cookie, body: body.toString("latin1") };
      return send(200, "application/json", JSON.stringify(echo), { "x-twice": ["a", "b"] });
    }
    const type = pathname === "/web" ? "text/html" : "text/plain";
    send(Number(query.get("status") ?? 200), type, query.get("text") ?? "");
  });
  server.on("connection", () => site.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` });
}
