import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { callHeaders, decodeCall, encodeCall } from "../src/index.ts";
import { frame, READ, serve, userAgent } from "./loopback.ts";

// The client cases of connectrpc/conformance (Apache-2.0), read from outside the repository.
const folder = join(process.env.SNAPCAP_OUTSIDE_DATA, "grpc-web");
const cases = readdirSync(folder)
  .filter((name) => name.endsWith(".yaml"))
  .flatMap((name) => parse(readFileSync(join(folder, name), "utf8")).testCases);
const unary = cases.filter(({ request }) => request.streamType === "STREAM_TYPE_UNARY");

const CODES = {
  UNKNOWN: 2,
  PERMISSION_DENIED: 7,
  UNIMPLEMENTED: 12,
  INTERNAL: 13,
  UNAVAILABLE: 14,
  UNAUTHENTICATED: 16,
};
const codeOf = (code) => (typeof code === "number" ? code : CODES[code.replace("CODE_", "")]);

/** UnaryResponse {1 payload {1 data}}, for the short data that the cases hold. */
function unaryResponse(payload) {
  if (!payload?.data) return Buffer.alloc(0);
  const data = Buffer.from(payload.data, "base64");
  return Buffer.from([0x0a, data.length + 2, 0x0a, data.length, ...data]);
}

/** Node 20 has no zstd, so this writes a zstd frame with one stored block. */
const zstd = (bytes) =>
  Buffer.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    0x20,
    bytes.length,
    (bytes.length << 3) | 1,
    0,
    0,
    ...bytes,
  ]);
const PACK = { COMPRESSION_GZIP: gzipSync, COMPRESSION_ZSTD: zstd };

function itemBytes({ flags = 0, payload }) {
  const bytes = payload.binary_message
    ? unaryResponse(payload.binary_message.payload)
    : Buffer.from(payload.text);
  return frame(flags, payload.compression ? PACK[payload.compression](bytes) : bytes);
}

const valuesOf = (headers, name) => [headers[name]].flat();

test(`${unary.length} of the ${cases.length} cases are unary; the others stream, which we never do`, () => {
  expect(cases).toHaveLength(44);
  expect(unary.length).toBeGreaterThan(cases.length / 2);
});

test.each(unary.map((one) => [one.request.testName, one]))("%s", async (_, one) => {
  const raw = one.request.requestMessages[0].responseDefinition.rawResponse;
  const status = raw.statusCode ?? raw.status_code ?? 200;
  const headers = Object.fromEntries((raw.headers ?? []).map(({ name, value }) => [name, value]));
  const body = Buffer.concat((raw.stream?.items ?? []).map(itemBytes));
  const { transport } = await serve((response) => response.writeHead(status, headers).end(body));

  const method = { ...READ, decode: (bytes) => Buffer.from(bytes) };
  const reply = await transport.send({
    ...encodeCall(method, "", callHeaders(userAgent)),
    retry: false,
  });
  const { error, payloads, responseHeaders = [], responseTrailers = [] } = one.expectedResponse;
  for (const { name, value } of responseHeaders)
    expect(valuesOf(reply.headers, name)).toEqual(value);
  for (const { name, value } of responseTrailers)
    expect(valuesOf(reply.grpc.trailers, name)).toEqual(value);
  if (!error) return expect(decodeCall(method, reply)).toEqual(unaryResponse(payloads[0]));

  const allowed = [error.code, ...(one.otherAllowedErrorCodes ?? [])].map(codeOf);
  expect(() => decodeCall(method, reply)).toThrow(
    expect.objectContaining({
      code: status === 429 ? "rate_limited" : expect.toBeOneOf(["rpc", "protocol"]),
      grpcStatus: expect.toBeOneOf(allowed),
      message: expect.stringContaining(error.message ? `"${error.message}"` : ""),
    }),
  );
});
