// What the push socket sends, and the envelopes that carry their own key.
import assert from "node:assert/strict";
import { createCipheriv } from "node:crypto";
import { readEnvelope } from "@snapcap/proto";
import { readTopics } from "@snapcap/push";
import { giantsOf } from "./giants.ts";
import { MIB, type Target } from "./target.ts";
import { length } from "./wire-targets.ts";

const hex = (text: string): Buffer => Buffer.from(text, "hex");
const [MCS, SYNC_TRIGGER] = [
  "00000000090a036d637312020a00",
  "000000000e0a0c73796e635f74726967676572",
];
const [IV, KEY] = ["101112131415161718191a1b", "000102030405060708090a0b0c0d0e0f"];
/** A chat of kind 6, up to its contents. */
const HEAD = hex(`10011a2232200a0c${IV}1210${KEY}22`);
const HELLO = hex("12070a0568656c6c6f");

function seal(contents: Buffer): Buffer {
  const cipher = createCipheriv("aes-128-gcm", hex(KEY), hex(IV));
  const sealed = Buffer.concat([cipher.update(contents), cipher.final(), cipher.getAuthTag()]);
  return Buffer.concat([HEAD, length(sealed.length), sealed]);
}

/** Empty fields, unknown fields, nested groups and an endless varint. */
const PROTOBUF_GIANTS = giantsOf("", ["\x12\0", "\x1a\x02\x32\0", "\x78\0", "\x7b", "\xff"]);

export const LIVE_TARGETS: Target[] = [
  {
    name: "socket messages",
    limit: MIB,
    valid: [MCS, SYNC_TRIGGER, `${MCS}80000000020d0a${SYNC_TRIGGER}`].map(hex),
    giants: giantsOf("", [
      "\0",
      "\x80\0\0\0\0",
      "\0\0\0\0\x02\x0a\0",
      "\0\0\0\0\x01\x7b",
      "\0\xff",
    ]),
    read: async (input) => readTopics(input),
  },
  {
    name: "kind 6 envelopes",
    limit: MIB,
    valid: [seal(HELLO)],
    giants: PROTOBUF_GIANTS,
    async read(input) {
      const { encryption, text } = readEnvelope(input);
      // An edit may spoil the seal or miss it, and can never forge another text.
      if (encryption !== "none") assert(text === undefined || text === "hello");
    },
  },
  {
    // Edits of an envelope hardly ever get past the tag, so these are sealed after the edit.
    name: "kind 6 contents",
    limit: MIB,
    valid: [HELLO],
    giants: PROTOBUF_GIANTS,
    read: async (input) => assert.equal(readEnvelope(seal(input)).encryption, "known"),
  },
];
