import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/**
 * Keeps a test run on loopback. The run's proxy is a server that refuses everything, so a client
 * that was given no emulator reaches nothing, and the run fails if one tried.
 */
export default async function setup(): Promise<() => void> {
  const tried = new Set<string>();
  const proxy = createServer((_request, response) => response.writeHead(403).end());
  proxy.on("connect", (request, socket) => {
    if (/snapchat\.com:/.test(request.url ?? "")) tried.add(request.url ?? "");
    socket.on("error", () => socket.destroy());
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");

  for (const name of Object.keys(process.env)) {
    if (/^((https?|no)_proxy|SNAP_NETLOG|SNAPCAP_(EMULATOR|STORE.*))$/i.test(name)) {
      delete process.env[name];
    }
  }
  process.env.HTTPS_PROXY = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;

  return () => {
    proxy.close();
    if (tried.size === 0) return;
    process.exitCode = 1;
    throw new Error(`A test addressed ${[...tried].join(", ")}. Give its client an emulator.`);
  };
}
