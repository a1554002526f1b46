import { pipeline } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { call, frame, GRPC, okBody, serve } from "../test/loopback.ts";

const MiB = 1024 * 1024;
const bomb = Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(MiB))));

// The first two never end their reply, so only a refusal that does not wait for it can pass.
test.each([
  [
    "a frame that claims 4 GiB",
    (response) => response.writeHead(200, GRPC).write(Buffer.from("00ffffffff", "hex")),
  ],
  [
    "a content-length past the limit",
    (response) => response.writeHead(200, { "content-length": 65 * MiB }).write("x"),
  ],
  [
    "a later frame that claims 4 GiB",
    (response) => response.writeHead(200, GRPC).end(Buffer.from("000000000080ffffffff", "hex")),
  ],
  [
    "a body that unpacks to 4 GiB",
    (response) => response.writeHead(200, { ...GRPC, "content-encoding": "gzip" }).end(bomb),
  ],
  [
    "a frame that unpacks to 4 GiB",
    (response) => response.writeHead(200, { ...GRPC, "grpc-encoding": "gzip" }).end(frame(1, bomb)),
  ],
  [
    "trailers of a megabyte",
    (response) => response.writeHead(200, GRPC).end(frame(128, Buffer.alloc(MiB, "a:b\n"))),
  ],
  [
    "a body without end",
    (response) => {
      const chunk = Buffer.alloc(MiB);
      pipeline(
        function* () {
          for (let sent = 0; sent < 1024; sent++) yield chunk;
        },
        response,
        () => {},
      );
    },
  ],
])("refuses %s, and does not ask again", async (_, respond) => {
  const { transport, seen } = await serve(respond);
  await expect(call(transport)).rejects.toMatchObject({ code: "limit" });
  expect(seen).toHaveLength(1);
});

test("reads a reply of 60 MiB", async () => {
  const { transport } = await serve((response) =>
    response.writeHead(200, GRPC).end(okBody(Buffer.alloc(60 * MiB, "a"))),
  );
  expect((await call(transport)).length).toBe(60 * MiB);
});
