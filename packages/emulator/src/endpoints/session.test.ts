import { syncFriendData } from "@snapcap/proto";
import { describe, expect, it } from "vitest";
import { cookieFor, MINT, mint, rosterSince, send, signIn, start } from "../../test/wire-client.ts";

const ACCOUNTS = "accounts.snapchat.com";
const QUERY =
  '{"operationName":"User","variables":{},"query":"query User { user { id username displayName } }"}';
const whoAmI = (client, body = QUERY) =>
  client.post("/web-calling-api/graphql", body, { "content-type": "application/json" });
const pairs = (reply) => reply.headers["set-cookie"].map((line) => line.split(";")[0]).join("; ");

describe("minting", () => {
  it("gives a new bearer each time, and the account's id", async () => {
    const service = await start();
    const cookie = cookieFor(service.session("sample_a"), ACCOUNTS);
    const [first, second] = [await mint(service, cookie), await mint(service, cookie)];
    expect(first).toMatchObject({ status: 200, headers: { scuid: service.as("sample_a").userId } });
    expect(first.text.trim()).toMatch(/^\S{1,499}$/);
    expect(second.text).not.toBe(first.text);
    expect((await send(service, MINT, { headers: { cookie } })).headers.scuid).toBeUndefined();
  });

  it("takes the session cookie alone, under its older name", async () => {
    const service = await start();
    const [cookie] = cookieFor(service.session("sample_a"), ACCOUNTS).split("; ");
    expect((await mint(service, cookie.replace("-auth-", "-"))).status).toBe(200);
  });

  it.each([undefined, "__Host-sc-a-auth-session=nonsense"])(
    "sends cookie %s to the sign-in page",
    async (cookie) => {
      expect(await mint(await start(), cookie)).toMatchObject({
        status: 303,
        headers: { location: `https://${ACCOUNTS}/v2/login` },
      });
    },
  );

  it("refuses another client id or verb", async () => {
    const service = await start();
    const headers = { cookie: cookieFor(service.session("sample_a"), ACCOUNTS) };
    expect((await send(service, `${MINT}x`, { headers })).status).toBe(400);
    expect((await send(service, MINT, { headers, method: "GET" })).status).toBe(405);
  });

  it("can answer with a ticket that needs decoding", async () => {
    const service = await start();
    const client = await signIn(service);
    service.configure({ ticketRedirect: true });
    const { status, headers } = await mint(service, client.cookie);
    const [, ticket] = headers.location.split("#ticket=");
    const use = (bearer) =>
      client.raw(syncFriendData, rosterSince(), { authorization: `Bearer ${bearer}` });
    expect([
      status,
      (await use(decodeURIComponent(ticket))).status,
      (await use(ticket)).status,
    ]).toEqual([303, 200, 401]);
  });

  it("keeps a rotated cookie good until a newer one is presented", async () => {
    const service = await start({ rotateCookies: true });
    const first = cookieFor(service.session("sample_a"), ACCOUNTS);
    const second = pairs(await mint(service, first));
    const statuses = [];
    for (const cookie of [first, second, first])
      statuses.push((await mint(service, cookie)).status);
    expect(statuses).toEqual([200, 200, 303]);
    expect((await mint(service, cookieFor(service.session("sample_a"), ACCOUNTS))).status).toBe(
      200,
    );
  });
});

describe("a call", () => {
  it.each([
    ["authorization", undefined, 401],
    ["authorization", "Bearer nonsense", 401],
    ["cookie", undefined, 401],
    ["cookie", "_scid=1; sc_at=1", 401],
    ["origin", undefined, 403],
    ["referer", "https://example.com/", 403],
    ["user-agent", undefined, 400],
    ["x-snap-client-user-agent", undefined, 400],
    ["x-snap-client-user-agent", "SnapchatWeb/13.79.0 PROD (Mac OS 10; Chrome 147)", 400],
    ["content-type", "application/json", 415],
  ])("with %s of %s gets %i, and the log says why", async (name, value, status) => {
    const service = await start();
    const reply = await (await signIn(service)).raw(syncFriendData, rosterSince(), {
      [name]: value,
    });
    expect(reply.status).toBe(status);
    expect(service.requests.at(-1)).toMatchObject({ status, problem: reply.text.trim() });
  });

  it("gets status 3 without a gRPC-Web header, a whole frame or a message", async () => {
    const client = await signIn(await start());
    const replies = await Promise.all([
      client.raw(syncFriendData, rosterSince(), { "x-grpc-web": undefined }),
      client.raw(syncFriendData, rosterSince(), { "x-user-agent": undefined }),
      ...["", "2a020a00", "00000000052a020a00", "01000000042a020a00", "00000000010f"].map((hex) =>
        client.post(syncFriendData.path, Buffer.from(hex, "hex")),
      ),
    ]);
    expect(replies.map((reply) => reply.headers["grpc-status"])).toEqual(Array(7).fill("3"));
  });

  it("works with the cookies that seeding sets", async () => {
    const service = await start();
    expect(cookieFor(service.session("sample_a", { seeded: false }), "web.snapchat.com")).toBe("");
    const seeded = await send(service, "https://www.snapchat.com/web", { method: "GET" });
    expect(seeded.headers["set-cookie"]).toEqual(
      Array(3).fill(expect.stringContaining("Domain=snapchat.com")),
    );
    const reply = await (await signIn(service)).raw(syncFriendData, rosterSince(), {
      cookie: pairs(seeded),
    });
    expect(reply.status).toBe(200);
  });

  it("is routed by its Host header", async () => {
    const service = await start();
    const status = async (url) => (await send(service, url)).status;
    expect(await status(`${service.url}/accounts/sso`)).toBe(421);
    expect(await status("https://web.snapchat.com/accounts/sso")).toBe(404);
    expect(await status(`https://www.snapchat.com${syncFriendData.path}`)).toBe(404);
    expect((await send(service, "https://web.snapchat.com/a.B/C")).headers["grpc-status"]).toBe(
      "12",
    );
  });

  it("is refused past 1 MiB", async () => {
    const client = await signIn(await start());
    expect((await client.post(syncFriendData.path, Buffer.alloc(2 ** 20 + 1))).status).toBe(413);
  });
});

it("says who the holder is, for the right query only", async () => {
  const client = await signIn(await start());
  expect(JSON.parse((await whoAmI(client)).text)).toEqual({
    data: { user: { id: client.id, username: "sample_a", displayName: "Sample A" } },
  });
  expect((await whoAmI(client, "{")).status).toBe(400);
});

it("expires bearers and keeps the session", async () => {
  const service = await start();
  const client = await signIn(service);
  service.expireBearers();
  await expect(client.sync()).rejects.toThrow("http 401");
  expect((await whoAmI(client)).status).toBe(401);
  expect(await signIn(service).then(({ sync }) => sync())).toMatchObject({ syncType: 2 });
  expect((await mint(service, client.cookie)).status).toBe(200);
});

it.each([
  ["revocation", (service) => service.revokeSession("sample_a")],
  ["a reset", (service) => service.reset()],
  [
    "logout",
    (service, cookie) =>
      send(service, `https://${ACCOUNTS}/accounts/client_logout`, { headers: { cookie } }),
  ],
])("ends a session and its bearers at %s, then gives a fresh one", async (_name, end) => {
  const service = await start();
  const client = await signIn(service);
  await end(service, client.cookie);
  await expect(client.sync()).rejects.toThrow("http 401");
  expect((await mint(service, client.cookie)).status).toBe(303);
  expect(await whoAmI(client)).toMatchObject({
    status: 200,
    text: expect.stringMatching(/^<!DOCTYPE/),
  });
  expect((await (await signIn(service)).sync()).syncType).toBe(2);
});

it("logs out one session and leaves the account's others", async () => {
  const service = await start();
  const client = await signIn(service);
  const cookie = cookieFor(service.session("sample_a", { fresh: true }), ACCOUNTS);
  await send(service, `https://${ACCOUNTS}/accounts/client_logout`, { headers: { cookie } });
  expect([
    (await mint(service, cookie)).status,
    (await mint(service, client.cookie)).status,
  ]).toEqual([303, 200]);
});
