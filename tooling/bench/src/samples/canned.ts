// A server of prepared replies, in a process of its own, where the emulator would be the bottleneck.
import {
  create,
  type DescMessage,
  fromBinary,
  type MessageInitShape,
  toBinary,
} from "@bufbuild/protobuf";
import * as proto from "@snapcap/proto";
import { type Request, reply, serveBareHttp } from "./bare-http.ts";
import { CONVERSATION, HOLDER, sampleId } from "./sample-account.ts";

/** The size of the one account that a canned server plays. */
export interface Canned {
  /** A sync with a token finds a twentieth of them gone, and as many new. */
  friends?: number;
  messages?: number;
}

/** What a server has had since it was last asked. */
export interface Traffic {
  counts: Record<string, number>;
  last: { head: string; body: string };
}

let counts: Traffic["counts"] = {};
let last: Request | undefined;

/** Answers from replies that were encoded beforehand, and resolves to its URL. */
function serve({ friends = 0, messages = 0 }: Canned): Promise<string> {
  const [before, after] = [roster(0, friends), roster(friends / 20, friends)];
  const pages = historyPages(messages);
  const id = proto.toWrappedId(CONVERSATION);
  const entries = [{ conversation: { id, version: BigInt(messages) } }];
  const user = { id: proto.toBytesId(sampleId(0)), username: "sample_0", displayName: "Sample 0" };
  const fixed: Record<string, Buffer> = {
    sso: reply({ scuid: HOLDER }, "sample-bearer-".padEnd(300, "0")),
    graphql: reply({}, JSON.stringify({ data: { user: { id: HOLDER, username: "sample_a" } } })),
    GetSnapchatterPublicInfo: grpc(proto.getSnapchatterPublicInfo.output, { users: [user] }),
    IncomingFriendSync: grpc(proto.incomingFriendSync.output, {}),
    SyncConversations: grpc(proto.syncConversations.output, { entries }),
    QueryConversations: grpc(proto.queryConversations.output, { entries, noMore: true }),
  };

  return serveBareHttp((request) => {
    const name = /\/(\w+)[? ]/.exec(request.head)?.[1] ?? "";
    counts[name] = (counts[name] ?? 0) + 1;
    last = request;
    if (name === "SyncFriendData") return request.body.includes("sample-token") ? after : before;
    const answer =
      name === "QueryMessages"
        ? pages.get(fromBinary(proto.queryMessages.input, request.body.subarray(5)).cursor)
        : fixed[name];
    if (!answer) throw new Error(`The canned server has no reply to ${name}.`);
    return answer;
  });
}

function grpc<Schema extends DescMessage>(
  schema: Schema,
  message: MessageInitShape<Schema>,
): Buffer {
  const frame = (flags: number, payload: Uint8Array): Buffer => {
    const head = Buffer.of(flags, 0, 0, 0, 0);
    head.writeUInt32BE(payload.length, 1);
    return Buffer.concat([head, payload]);
  };
  const frames = [
    frame(0, toBinary(schema, create(schema, message))),
    frame(0x80, Buffer.from("grpc-status: 0\r\n")),
  ];
  return reply({ "content-type": "application/grpc-web+proto" }, Buffer.concat(frames));
}

/** A full roster of `size` friends, numbered from `first`. */
function roster(first: number, size: number): Buffer {
  const friends = Array.from({ length: size }, (_, at) => ({
    id: proto.toPairId(sampleId(first + at)),
    username: `sample_${first + at}`,
    displayName: `Sample ${first + at}`,
    linkType: proto.LinkType.FRIEND,
    added: BigInt(1_700_000_000_000 + first + at),
  }));
  const metadata = { newToken: "sample-token", syncType: proto.SyncType.FULL };
  return grpc(proto.syncFriendData.output, { outgoing: { metadata, friends } });
}

/** Pages of 100 by their cursor. Each repeats the message at its cursor, as the service may. */
function historyPages(total: number): Map<bigint, Buffer> {
  const contents = new Uint8Array(200).fill(7);
  const envelope = toBinary(
    proto.EnvelopeSchema,
    create(proto.EnvelopeSchema, {
      kind: proto.EnvelopeKind.CHAT,
      encryption: { method: { case: "kind2", value: {} } },
      contents,
    }),
  );
  const sender = proto.toWrappedId(HOLDER);
  const pages = new Map<bigint, Buffer>();
  const steps = Array.from({ length: Math.ceil(total / 99) }, (_, n) => n * 99);
  // A read from the newest end counts down from the total, and one from the oldest counts up.
  for (const cursor of steps.flatMap((step) => [total - step, Math.min(step + 99, total)])) {
    const messages = Array.from({ length: Math.min(100, cursor) }, (_, at) => {
      const id = BigInt(cursor - at);
      const metadata = { created: 1_700_000_000_000n + id, conversationVersion: id };
      return { id, sender, envelope, metadata };
    });
    pages.set(
      BigInt(cursor),
      grpc(proto.queryMessages.output, { messages, noMore: cursor <= 100 }),
    );
  }
  return pages;
}

process.on("disconnect", () => process.exit());
process.on("message", () => {
  process.send?.({ counts, last: { head: last?.head, body: last?.body.toString("hex") } });
  counts = {};
});
process.send?.(await serve(JSON.parse(process.argv[2] ?? "{}")));
