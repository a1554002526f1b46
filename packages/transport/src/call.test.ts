import { inspect } from "node:util";
import { brotliCompressSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { call, frame, GRPC, MUTATION, okBody, READ, serve, userAgent } from "../test/loopback.ts";
import { readGrpcReply } from "./grpc-web/reply.ts";

const once = { retry: false };
const answer = async (headers, body, method = READ) => {
  const { transport } = await serve((response) => response.writeHead(200, headers).end(body));
  return call(transport, method, "hi", once);
};

test("sends the web app's headers and one frame, to the real host's name", async () => {
  const { transport, seen } = await serve((response) =>
    response.writeHead(200, GRPC).end(okBody("yo")),
  );
  expect(await call(transport, READ, "hi", { authorize: () => "Bearer b" })).toBe("yo");
  expect(seen[0].body.toString("hex")).toBe("00000000026869");
  expect(seen[0]).toMatchObject({ method: "POST", url: "/sample.pkg.Service/Read" });
  expect(seen[0].headers).toMatchObject({
    host: "web.snapchat.com",
    authorization: "Bearer b",
    "user-agent": userAgent,
    origin: "https://www.snapchat.com",
    referer: "https://www.snapchat.com/",
    "x-snap-client-user-agent": "SnapchatWeb/13.79.0 PROD (linux 0.0.0; chrome 147.0.0.0)",
    "content-type": "application/grpc-web+proto",
    "x-grpc-web": "1",
    "x-user-agent": "grpc-web-javascript/0.1",
  });
});

test("sends and reads bare protobuf with no frames", async () => {
  const { transport, seen } = await serve((response) => response.end("yo"));
  expect(await call(transport, { ...READ, protocol: "protobuf" })).toBe("yo");
  expect([seen[0].headers["content-type"], String(seen[0].body)]).toEqual([
    "application/x-protobuf",
    "hi",
  ]);
});

test("takes a gRPC failure in answer to bare protobuf for a failure, not for an empty message", async () => {
  await expect(
    answer({ "grpc-status": "7" }, "", { ...READ, protocol: "protobuf" }),
  ).rejects.toMatchObject({ code: "rpc", grpcStatus: 7 });
});

test("reads a body that arrives a byte at a time", async () => {
  const { transport } = await serve(async (response) => {
    response.writeHead(200, GRPC);
    for (const byte of okBody("split"))
      await new Promise((done) => response.write(Buffer.of(byte), done));
    response.end();
  });
  expect(await call(transport)).toBe("split");
});

test.each(["grpc-status:0", "GRPC-Status:   0\r\n", "a: b\ngrpc-status: 0\n"])(
  "reads the trailers %j",
  async (trailers) => {
    expect(await answer(GRPC, Buffer.concat([frame(0, "yo"), frame(128, trailers)]))).toBe("yo");
  },
);

test("reads a message whose status is only in the headers", async () => {
  expect(await answer({ ...GRPC, "grpc-status": "0" }, frame(0, "yo"))).toBe("yo");
});

test.each([
  ["gzip", gzipSync],
  ["br", brotliCompressSync],
])("unpacks a %s body", async (encoding, pack) => {
  expect(await answer({ ...GRPC, "content-encoding": encoding }, pack(okBody("yo")))).toBe("yo");
});

test("takes an empty OK reply as a mutation's success, and never as a read's", async () => {
  expect(await answer({ "grpc-status": "0" }, "", MUTATION)).toBe("");
  await expect(answer({ "grpc-status": "0" }, "")).rejects.toMatchObject({ code: "protocol" });
});

test.each([
  ["100%", '"100%"'],
  ["caf%C3%A9 at 100%", '"café at 100%"'],
  ["%1B[2J%0Aboo", '"\\u001b[2J\\nboo"'],
])("shows the grpc-message %s as %s", async (sent, shown) => {
  await expect(answer({ "grpc-status": "3", "grpc-message": sent }, "")).rejects.toMatchObject({
    code: "rpc",
    grpcStatus: 3,
    message: expect.stringContaining(shown),
  });
});

test("keeps a bearer that the service echoes out of the error", async () => {
  const { transport } = await serve((response, _, { headers }) =>
    response
      .writeHead(200, { "grpc-status": "7", "grpc-message": `no ${headers.authorization}` })
      .end(),
  );
  const error = await call(transport, READ, "", { authorize: () => "Bearer top-secret" }).catch(
    (e) => e,
  );
  expect(inspect(error)).toContain("no Bearer [redacted]");
});

test.each([
  ["no body", GRPC, ""],
  ["no trailers", GRPC, frame(0, "yo")],
  ["a cut message", GRPC, frame(0, "yo").subarray(0, 6)],
  ["cut trailers", GRPC, okBody("yo").subarray(0, -3)],
  ["a frame after the trailers", GRPC, Buffer.concat([okBody("yo"), frame(0, "")])],
  ["a status that is no number", GRPC, frame(128, "grpc-status: ok")],
  ["an HTML page", { "content-type": "text/html" }, "<html>Sign in</html>"],
  ["an HTML page that claims to be gRPC", GRPC, "<html>Sign in</html>"],
  ["broken gzip", { ...GRPC, "content-encoding": "gzip" }, "not gzip"],
])("takes a reply with %s as a protocol error, for a mutation too", async (_, headers, body) => {
  await expect(answer(headers, body, MUTATION)).rejects.toMatchObject({ code: "protocol" });
});

test("reports a message that does not decode without quoting it", async () => {
  const error = await answer(GRPC, okBody("private"), {
    ...READ,
    decode: (b) => JSON.parse(b),
  }).catch((e) => e);
  expect(error.code).toBe("protocol");
  expect(inspect(error)).not.toContain("private");
});

test("gives any bytes a status or a fault", () => {
  const part = fc.oneof(
    fc.uint8Array(),
    fc
      .tuple(fc.constantFrom(0, 1, 128, 129), fc.oneof(fc.string(), fc.constant("grpc-status: 0")))
      .map((f) => frame(...f)),
  );
  const property = fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
    const { status, fault } = readGrpcReply({
      status: 200,
      headers: GRPC,
      body: Buffer.concat(parts),
    });
    expect([0, "protocol", "limit"]).toContain(status ?? fault.code);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
