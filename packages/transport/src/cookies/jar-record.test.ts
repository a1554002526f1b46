import { expect, test } from "vitest";
import { MAX_COOKIES } from "./changes.ts";
import { readJar, updateJar } from "./jar-record.ts";

function storeOf(value) {
  return {
    get: async () => value,
    async set(_key, next) {
      value = next;
    },
  };
}

test("takes a jar of far more cookies than any of ours for damaged", async () => {
  const cookies = Array(50_000).fill({ domain: "" });
  const store = storeOf(Buffer.from(JSON.stringify({ cookies })));
  await expect(readJar(store)).rejects.toMatchObject({ code: "store" });
});

test("opens a full jar with a full pending import", async () => {
  const flags = { hostOnly: true, secure: true, httpOnly: true };
  const cookie = { key: "k", value: "v", domain: "d", path: "/", expires: 1, sameSite: "lax" };
  const cookies = Array(MAX_COOKIES).fill({ ...cookie, ...flags });
  const store = storeOf(undefined);
  await updateJar(store, () => ({ cookies, pending: { cookies } }));
  expect(await readJar(store)).toMatchObject({ cookies, pending: { cookies } });
});
