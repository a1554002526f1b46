import { MemoryDataStore } from "@snapcap/datastore";
import { createMessaging } from "../src/index.ts";

export const HOLDER = "00112233-4455-4677-8899-aabbccddeeff";

/** The id whose 16 bytes are all this one. */
export const idOf = (byte) => byte.repeat(16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");

/** A service that answers each method with the next of its replies, in hex, and repeats the last. */
export function scripted(replies) {
  const sent = [];
  const rpc = {
    userId: async () => HOLDER,
    onSessionEnd() {},
    async call(method, request) {
      const name = method.path.split("/").at(-1);
      if (sent.push([name, Buffer.from(method.encode(request)).toString("hex")]) > 2500) {
        throw new Error("The client is in a loop.");
      }
      const queue = replies[name];
      const reply = queue.length > 1 ? queue.shift() : queue[0];
      return method.decode(Buffer.from(reply.replace(/\s/g, ""), "hex"));
    },
  };
  const count = (name) => sent.filter(([method]) => method === name).length;
  return { sent, count, messaging: createMessaging({ rpc, dataStore: new MemoryDataStore() }) };
}

// A protobuf writer that shares nothing with the codecs under test.
function varint(number) {
  const value = BigInt.asUintN(64, BigInt(number));
  const low = (Number(value & 127n) | (value > 127n ? 128 : 0)).toString(16).padStart(2, "0");
  return value > 127n ? low + varint(value >> 7n) : low;
}
export const int = (no, value) => varint(no * 8) + varint(value);
export const field = (no, ...parts) =>
  varint(no * 8 + 2) + varint(parts.join("").length / 2) + parts.join("");

export const wrapped = (no, byte) => field(no, field(1, byte.repeat(16)));
export const entry = (byte, version, ...more) =>
  field(1, field(1, wrapped(1, byte), int(2, version)), ...more);

/** A message in field `no`, by default one whose id is its version. */
export const message = (no, version, id = version) =>
  field(no, int(1, id), wrapped(2, "bb"), field(4, int(2, 1)), field(6, int(11, version)));

/** The replies of a holder with the one conversation `cc`, which each sync finds at the next version. */
export const oneConversation = (...versions) => ({
  SyncConversations: versions.map((version) => entry("cc", version) + field(2, "01")),
  QueryConversations: [int(2, 1)],
});
