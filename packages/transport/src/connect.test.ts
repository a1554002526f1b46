import { createServer } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import { connectNodeAdapter } from "@connectrpc/connect-node";
import { AtlasGw, syncFriendData } from "@snapcap/proto";
import { expect, test } from "vitest";
import { call, listen, serve } from "../test/loopback.ts";

/** Our transport, facing a gRPC-Web server that we did not write. */
async function facing(handler) {
  const routes = (router) => router.rpc(AtlasGw.method.syncFriendData, handler);
  const emulator = await listen(createServer(connectNodeAdapter({ routes, compressMinBytes: 1 })));
  return (await serve(() => {}, { emulator })).transport;
}
const request = { outgoing: { since: { case: "token", value: "t1" } } };

test.each([{}, { "grpc-accept-encoding": "gzip" }])(
  "calls a connect-node server, with the headers %j",
  async (extra) => {
    const transport = await facing((asked) => ({
      outgoing: { metadata: { newToken: `after ${asked.outgoing.since.value}` } },
    }));
    const send = transport.send.bind(transport);
    transport.send = (http) => send({ ...http, headers: { ...http.headers, ...extra } });
    expect((await call(transport, syncFriendData, request)).outgoing.metadata.newToken).toBe(
      "after t1",
    );
  },
);

test("reads a connect-node server's error", async () => {
  const transport = await facing(() => {
    throw new ConnectError("100% café", Code.FailedPrecondition);
  });
  await expect(call(transport, syncFriendData, request)).rejects.toMatchObject({
    code: "rpc",
    grpcStatus: 9,
    message: expect.stringContaining("100% café"),
  });
});
