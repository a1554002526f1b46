// connect-node is a gRPC-Web client that we did not write, and it is strict about the protocol.
import { Code, createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-node";
import {
  AtlasGw,
  FriendAction,
  FriendRequests,
  MessagingCoreService,
  readEnvelope,
  toBytesId,
  toPairId,
  toWrappedId,
} from "@snapcap/proto";
import { expect, it } from "vitest";
import { rosterSince, signIn, start } from "../test/wire-client.ts";

async function connect(options?) {
  const service = await start(options);
  const { headers } = await signIn(service);
  const withHeaders = (next) => (request) => {
    for (const [name, value] of Object.entries({ ...headers, host: "web.snapchat.com" }))
      request.header.set(name, value);
    return next(request);
  };
  const transport = createGrpcWebTransport({
    baseUrl: service.url,
    httpVersion: "1.1",
    interceptors: [withHeaders],
  });
  const id = (username) => service.as(username).userId;
  return { service, id, client: (descriptor) => createClient(descriptor, transport) };
}

it("serves connect-node the three reads of the graph", async () => {
  const { client, id } = await connect();
  expect((await client(AtlasGw).syncFriendData(rosterSince())).outgoing.friends).toHaveLength(5);
  expect((await client(FriendRequests).incomingFriendSync({})).incoming).toMatchObject([
    { username: "sample_e" },
  ]);
  const { users } = await client(AtlasGw).getSnapchatterPublicInfo({
    ids: [toBytesId(id("sample_b"))],
    source: 1,
  });
  expect(users).toMatchObject([{ displayName: "Sample B" }]);
});

it.each([
  ["addFriends", "sample_g", 3],
  ["removeFriends", "sample_b", 2],
  ["blockFriends", "sample_b", 5],
  ["unblockFriends", "sample_g", 6],
  ["ignoreFriends", "sample_e", 6],
])("serves connect-node %s", async (method, username, linkType) => {
  const { client, id } = await connect();
  const reply = await client(FriendAction)[method]({
    page: "dweb_add_friend",
    targets: [{ id: toPairId(id(username)) }],
  });
  expect(reply.successes).toMatchObject([{ username, linkType }]);
});

it("serves connect-node the four messaging calls", async () => {
  const { client, id } = await connect();
  const messaging = client(MessagingCoreService);
  const self = toWrappedId(id("sample_a"));
  const { entries } = await messaging.syncConversations({
    self,
    token: Buffer.from("useV4"),
    options: {},
    flag: 1,
  });
  expect(entries).toHaveLength(3);
  expect((await messaging.queryConversations({ self, pageSize: 10 })).entries).toEqual(entries);

  const { id: conversation, version: cursor } = entries[2].conversation;
  const { messages } = await messaging.queryMessages({ self, conversation, cursor, count: 10 });
  expect(messages.map(({ envelope }) => readEnvelope(envelope).text)).toEqual([
    "A sample message.",
    "A sample reply.",
  ]);
  const { results } = await messaging.batchDeltaSync({ items: [{ self, conversation, flag: 1 }] });
  expect(results[0].outcome.value.messages).toEqual(messages);
});

it.each([
  [
    { type: "grpc", status: 9, message: "100% é" },
    { code: Code.FailedPrecondition, rawMessage: "100% é" },
  ],
  [{ type: "rate_limit", via: "grpc" }, { code: Code.ResourceExhausted }],
  [{ type: "http", status: 401 }, { code: Code.Unauthenticated }],
  [{ type: "garbage" }, { code: Code.Internal }],
  [{ type: "empty" }, { rawMessage: expect.stringMatching(/missing/) }],
  [{ type: "cut", when: "mid_body" }, { name: "ConnectError" }],
])("fails connect-node with %j", async (fault, error) => {
  const { service, client } = await connect();
  service.failNext("SyncFriendData", fault);
  await expect(client(AtlasGw).syncFriendData(rosterSince())).rejects.toMatchObject(error);
});
