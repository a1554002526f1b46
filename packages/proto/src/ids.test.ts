import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { expect, it } from "vitest";
import { hex, ID } from "../test/hex.ts";
import * as proto from "./index.ts";

it.each([
  ID,
  ID.toUpperCase(),
  "00000000-0000-0000-8899-aabbccddeeff",
  "00112233-4455-4677-0000-000000000000",
  "00000000-0000-0000-0000-000000000000",
  "80000000-0000-0000-8000-000000000001",
  "ffffffff-ffff-ffff-ffff-ffffffffffff",
])("carries %s through each encoding", (id) => {
  const pair = toBinary(proto.PairIdSchema, create(proto.PairIdSchema, proto.toPairId(id)));
  expect([
    proto.fromPairId(fromBinary(proto.PairIdSchema, pair)),
    proto.fromBytesId(proto.toBytesId(id)),
    proto.fromWrappedId(proto.toWrappedId(id)),
    proto.fromTextId(proto.toTextId(id)),
  ]).toEqual(Array(4).fill(id.toLowerCase()));
});

it("reads each half of a pair big-endian and unsigned", () => {
  expect(proto.toPairId(ID)).toEqual({ high: 0x0011223344554677n, low: 0x8899aabbccddeeffn });
});

it("gives bytes that a later call does not overwrite", () => {
  const first = proto.toBytesId(ID);
  proto.toBytesId("ffffffff-ffff-ffff-ffff-ffffffffffff");
  expect(hex(first)).toBe("00112233445546778899aabbccddeeff");
});

it("finds no id in a field that is absent or malformed", () => {
  expect([
    proto.fromPairId(undefined),
    proto.fromBytesId(new Uint8Array(15)),
    proto.fromBytesId(new Uint8Array(17)),
    proto.fromWrappedId(undefined),
    proto.fromTextId("sample_a"),
  ]).toEqual(Array(5).fill(undefined));
});

it.each([proto.toPairId, proto.toBytesId, proto.toWrappedId, proto.toTextId])(
  "refuses to encode a malformed id (%#)",
  (encode) => {
    expect(() => encode("sample_a")).toThrow(expect.objectContaining({ code: "config" }));
  },
);
