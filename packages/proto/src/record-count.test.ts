import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { expect, test } from "vitest";
import { syncFriendData } from "./methods.ts";

function roster(recordHex, count) {
  const records = Buffer.from(recordHex.repeat(count), "hex");
  return new BinaryWriter().tag(1, WireType.LengthDelimited).bytes(records).finish();
}

test("refuses a reply of a million empty records before it builds them", () => {
  expect(() => syncFriendData.decode(roster("1200", 1_000_000))).toThrow(
    expect.objectContaining({ code: "limit" }),
  );
});

test("decodes a reply of many megabytes whose records are few enough", () => {
  const named = `12661264${"61".repeat(100)}`;
  expect(syncFriendData.decode(roster(named, 30_000)).outgoing.friends).toHaveLength(30_000);
});
