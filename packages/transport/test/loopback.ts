import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { MemoryDataStore } from "@snapcap/datastore";
import { onTestFinished } from "vitest";
import { callHeaders, decodeCall, encodeCall, Transport } from "../src/index.ts";

export const userAgent = "Mozilla/5.0 (X11; Linux x86_64) Chrome/147.0.0.0 Safari/537.36";
export const GRPC = { "content-type": "application/grpc-web+proto" };

/** Listens on loopback until the test ends. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A transport to a server that answers with `respond(response, nth, request)`. */
export async function serve(respond, options = {}) {
  const seen = [];
  const emulator = await listen(
    createServer(async (request, response) => {
      const { method, url, headers } = request;
      seen.push({ method, url, headers, body: await buffer(request) });
      respond(response, seen.length - 1, request);
    }),
  );
  const dataStore = options.dataStore ?? new MemoryDataStore();
  const transport = new Transport({ browser: { userAgent }, emulator, ...options, dataStore });
  return { transport, seen, dataStore, emulator };
}

/** Framing written apart from the code under test. */
export function frame(flags, payload) {
  const bytes = Buffer.from(payload);
  const head = Buffer.from([flags, 0, 0, 0, 0]);
  head.writeUInt32BE(bytes.length, 1);
  return Buffer.concat([head, bytes]);
}

export const okBody = (message) =>
  Buffer.concat([frame(0, message), frame(128, "grpc-status: 0\r\n")]);

export const READ = {
  path: "/sample.pkg.Service/Read",
  protocol: "grpc-web",
  kind: "read",
  encode: (text) => Buffer.from(text),
  decode: (bytes) => Buffer.from(bytes).toString(),
};
export const MUTATION = { ...READ, path: "/sample.pkg.Service/Write", kind: "mutation" };

export async function call(transport, method = READ, request = "hi", extra = {}) {
  const http = encodeCall(method, request, callHeaders(userAgent));
  return decodeCall(method, await transport.send({ ...http, ...extra }));
}
