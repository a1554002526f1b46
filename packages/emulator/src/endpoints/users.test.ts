import { randomUUID } from "node:crypto";
import { fromBytesId, getSnapchatterPublicInfo, search, toBytesId } from "@snapcap/proto";
import { expect, it } from "vitest";
import { signIn, start } from "../../test/wire-client.ts";

const query = (text, count = 20) => ({
  query: text,
  origin: 21,
  options: { sections: [2], count },
  sessionId: randomUUID(),
});
const found = async (client, ...args) =>
  (await client.call(search, query(...args))).sections.map(({ results }) =>
    results.map(({ user }) => user?.mutableUsername),
  );

it("gives known profiles under both names, out of order, and leaves out the rest", async () => {
  const service = await start();
  const ids = [service.as("sample_b").userId, randomUUID(), service.as("sample_d").userId];
  const { users } = await (await signIn(service)).call(getSnapchatterPublicInfo, {
    ids: ids.map(toBytesId),
    source: 1,
  });
  expect(users.map((user) => fromBytesId(user.id))).toEqual([ids[2], ids[0]]);
  expect(users[0]).toMatchObject({
    username: "sample_d_old",
    mutableUsername: "sample_d",
    displayName: "Sample D",
  });
});

it("takes 32 ids, and refuses 33, a short one or no source", async () => {
  const client = await signIn(await start());
  const ask = (count, size = 16, source = 1) =>
    client.call(getSnapchatterPublicInfo, { ids: Array(count).fill(new Uint8Array(size)), source });
  expect((await ask(32)).users).toEqual([]);
  for (const args of [[33], [1, 15], [1, 16, 0]])
    await expect(ask(...args)).rejects.toThrow("grpc 3");
});

it("finds a friend in two sections, beside a result that is no user", async () => {
  expect(await found(await signIn(await start()), "SAMPLE B")).toEqual([
    ["sample_b", undefined],
    ["sample_b"],
  ]);
});

it("puts the exact name first and stops at the count", async () => {
  const service = await start({
    accounts: ["sample_a", "sample_xx", "sample_xy", "sample_x"].map((username) => ({ username })),
  });
  expect((await found(await signIn(service), "sample_x", 2))[0]).toEqual([
    "sample_x",
    "sample_xx",
    undefined,
  ]);
});

it("finds nothing for two characters, oneself, or someone who blocked the holder", async () => {
  const service = await start();
  service.as("sample_g").block("sample_a");
  const client = await signIn(service);
  for (const text of ["sa", "sample_a", "sample_g"]) expect(await found(client, text)).toEqual([]);
});

it.each([{ origin: 0 }, { sessionId: "" }, { options: {} }, { options: { sections: [2] } }])(
  "refuses a search with %j",
  async (change) => {
    const client = await signIn(await start());
    await expect(client.call(search, { ...query("sample"), ...change })).rejects.toThrow(
      "http 400",
    );
  },
);
