import { MemoryDataStore } from "@snapcap/datastore";
import { createFriends } from "../src/index.ts";

export const ID = "00112233-4455-4677-8899-aabbccddeeff";
/** Field 1 of a message, holding `ID` as a pair of numbers. */
export const PAIR = "0a1209774655443322110011ffeeddccbbaa9988";
export const HOLDER_ID = "ffffffff-0000-4000-8000-000000000001";

/** A length-delimited field of under 128 bytes, written here and not by the codecs under test. */
export function field(tag, ...hex) {
  const body = hex.join("");
  return tag + Buffer.of(body.length / 2).toString("hex") + body;
}

export const text = (tag, value) => field(tag, Buffer.from(value).toString("hex"));

/** A roster reply. `type` is its sync type, and each friend is a record's fields. */
export function roster(token, type, ...friends) {
  const metadata = field("0a", text("0a", token), type ? `100${type}` : "");
  return field("0a", metadata, ...friends.map((friend) => field("12", friend)));
}

/** A manager whose calls are answered with literal bytes. A method's last reply is repeated. */
export function scripted(replies = {}, dataStore = new MemoryDataStore()) {
  const sent = [];
  const script = { SyncFriendData: [roster("t", 2)], ...replies };
  const rpc = {
    userId: async () => HOLDER_ID,
    onSessionEnd() {},
    async call({ path, encode, decode }, request) {
      sent.push([path, Buffer.from(encode(request)).toString("hex")]);
      const queue = script[path.split("/").at(-1)] ?? [""];
      return decode(Buffer.from(queue.length > 1 ? queue.shift() : queue[0], "hex"));
    },
  };
  const bodies = (method) => sent.filter(([path]) => path.endsWith(method)).map(([, hex]) => hex);
  return { friends: createFriends({ rpc, dataStore }), sent, bodies, dataStore };
}
