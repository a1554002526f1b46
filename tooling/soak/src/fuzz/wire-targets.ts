// What the service sends.
import { gzipSync } from "node:zlib";
import { MemoryDataStore } from "@snapcap/native";
import { syncFriendData } from "@snapcap/proto";
import { decodeCall, encodeCall, Transport } from "@snapcap/transport";
import { giantsOf, TEXT_GIANTS } from "./giants.ts";
import { type Bench, MIB, type Target } from "./target.ts";

const [MESSAGE, PACKED, TRAILERS] = [0x00, 0x01, 0x80];
const FRAME_ROOM = 100;
/** A full roster with one friend. */
const ROSTER = Buffer.from(
  "0a310a060a027431100212270a1209774655443322110011ffeeddccbbaa9988120873616d706c655f6120023080d095ffbc31",
  "hex",
);

function frame(flags: number, payload: Buffer): Buffer {
  const head = Buffer.alloc(5, flags);
  head.writeUInt32BE(payload.length, 1);
  return Buffer.concat([head, payload]);
}

const OK = frame(TRAILERS, Buffer.from("grpc-status: 0\r\n"));

/** Has the emulator answer a roster sync with these bytes. */
async function readReply(body: Buffer, { service }: Bench): Promise<unknown> {
  const headers = { "content-type": "application/grpc-web+proto", "grpc-encoding": "gzip" };
  service.failNext("SyncFriendData", { type: "http", status: 200, headers, body });
  const options = { dataStore: new MemoryDataStore(), browser: { userAgent: "fuzz" } };
  const transport = new Transport({ ...options, emulator: service.url });
  const reply = await transport.send({ ...encodeCall(syncFriendData, {}, {}), retry: false });
  return decodeCall(syncFriendData, reply);
}

/** A varint of four bytes, as protobuf lengths are written. */
export function length(value: number): Buffer {
  return Buffer.from([0, 7, 14, 21].map((by) => ((value >> by) & 0x7f) | (by < 21 ? 0x80 : 0)));
}

export const WIRE_TARGETS: Target[] = [
  {
    name: "frames",
    limit: 64 * MIB,
    valid: [frame(MESSAGE, ROSTER), frame(PACKED, gzipSync(ROSTER))].map((message) =>
      Buffer.concat([message, OK]),
    ),
    giants: giantsOf("", ["\0", "\x80\0\0\0\0", "\x01\0\0\0\0", "\0\xff", "<"]),
    read: readReply,
  },
  {
    name: "trailers",
    limit: 64 * 1024,
    valid: [Buffer.from("Grpc-Status:0\r\ngrpc-message: 100%25 %C3%A9\r\nretry-after: 1\r\n")],
    giants: [
      ...TEXT_GIANTS,
      ...giantsOf("", [":\n", "№:\n"]),
      ...giantsOf("grpc-status:2\ngrpc-message:", ["%", "%ff", "%f", " "], "x"),
      ...giantsOf("grpc-status:8\nretry-after:", ["1", "Mon "], "x"),
    ],
    read: (input, bench) =>
      readReply(Buffer.concat([frame(MESSAGE, ROSTER), frame(TRAILERS, input)]), bench),
  },
  {
    name: "messages in frames",
    limit: 64 * MIB - FRAME_ROOM,
    valid: [ROSTER.subarray(2)],
    // Empty friends, repeated metadata, unknown fields, nested groups and an endless varint.
    giants: giantsOf("", ["\x12\0", "\x0a\0", "\x78\0", "\x7b", "\xff"]),
    read(input, bench) {
      const message = Buffer.concat([Buffer.of(0x0a), length(input.length), input]);
      return readReply(Buffer.concat([frame(PACKED, gzipSync(message, { level: 1 })), OK]), bench);
    },
  },
];
