import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createHost } from "../../tenants/src/index.ts";
import { useEmulator } from "../test/clients.ts";
import { BACK_ENDS, openReleased } from "../test/released.ts";
import { playStory } from "../test/released-story.js";
import { createStoredThrottle, inspectSession, SnapcapClient, toJson } from "./index.ts";

// Commit cbc78af wrote these stores, through a wrapper with no `keys`, as released-story.js tells.
// Then a host took each as its tenant "Sample.A". expected.json has what that commit read back.
const FOLDER = "released-cbc78af";
const EXPECTED = JSON.parse(
  readFileSync(new URL(`../test/fixtures/${FOLDER}/expected.json`, import.meta.url)),
);
const { service, start } = await useEmulator();
const ids = (records) => records.map(({ id }) => id);

async function all(iterable) {
  const records = [];
  for await (const record of iterable) records.push(JSON.parse(toJson(record)));
  return records;
}

async function readsOffline(dataStore, { historyDigest }) {
  expect(await inspectSession(dataStore)).toMatchObject({
    username: "sample_a",
    userAgent: "Sample/1.0",
  });
  const onError = vi.fn();
  const browser = { userAgent: "Sample/1.0" };
  const { friends } = new SnapcapClient({ dataStore, browser, emulator: service.url, onError });
  const history = await all(friends.history());
  const rows = history.map(({ id, at, after, type, user, by, previous }) => [
    ...[id, at, after, type, user.userId, user.username, user.displayName],
    ...[by, previous?.displayName],
  ]);
  expect(history).toHaveLength(304);
  expect(createHash("sha256").update(JSON.stringify(rows)).digest("hex")).toBe(historyDigest);
  const { mutuals, received } = (await friends.stored()).snapshot;
  expect(mutuals.map((one) => one.displayName).sort()).toEqual(["Sample C", "Sample F", "Zoë 💛"]);
  expect(received).toMatchObject([{ fromUsername: "sample_e" }]);
  expect([service.count(), onError.mock.calls]).toEqual([0, []]);
  return history;
}

async function keepsBudget(dataStore, { throttledAt }) {
  const clock = vi.spyOn(Date, "now").mockReturnValue(throttledAt + 600_000);
  onTestFinished(() => clock.mockRestore());
  const stop = new AbortController();
  const rules = [{ match: "/search/search", minIntervalMs: 3_600_000 }];
  const gate = createStoredThrottle({ dataStore, rules, onWait: (wait) => stop.abort(wait) });
  const wait = await gate("https://web.snapchat.com/search/search", stop).catch((why) => why);
  clock.mockRestore();
  expect(Math.round(wait.waitMs / 60_000)).toBe(50);
}

for (const { backEnd, isMissing } of BACK_ENDS) {
  describe.skipIf(isMissing)(`on ${backEnd}`, () => {
    test.each(["plain", "sealed"])("a %s store with a journal opens whole", async (name) => {
      const expected = EXPECTED[`${backEnd} ${name}`];
      const open = await openReleased(FOLDER, backEnd);
      const dataStore = open(name);
      await playStory(service);
      const history = await readsOffline(dataStore, expected);
      await keepsBudget(dataStore, expected);

      const host = createHost({ store: open, registry: open(`${name}-registry`), onEvent() {} });
      expect(JSON.parse(toJson(await host.status()))).toEqual(expected.tenants);

      const hear = async (consumer) => {
        const { client, errors } = await start({ dataStore, consumer });
        const events = await all(client.watch({ once: true }));
        const messages = events.filter(({ type }) => type === "message");
        const changes = events.filter(({ type }) => type !== "message" && type !== "change");
        expect(errors).toEqual([]);
        return [ids(changes), ids(messages).sort()];
      };
      const owed = ids(history.filter(({ type }) => type !== "user:renamed")).reverse();
      expect(await hear("ahead")).toEqual([owed.slice(-2), expected.aheadMessageIds]);
      expect(await hear("behind")).toEqual([owed, expected.behindMessageIds]);
      for (const consumer of ["ahead", "behind", "default"]) {
        expect(await hear(consumer)).toEqual([[], []]);
      }
      const { client } = await start({ dataStore });
      expect(await all(client.friends.history())).toEqual(history);
    });

    test("its key index lets a store with no keys() be erased", async () => {
      const inner = (await openReleased(FOLDER, backEnd))("plain");
      const methods = ["get", "set", "delete"].map((name) => [name, inner[name].bind(inner)]);
      const { client } = await start({ dataStore: Object.fromEntries(methods) });
      await client.erase();
      // The throttle was given the inner store, and so is in no index.
      expect(await inner.keys()).toEqual(["local_snapcap:throttle"]);
    });
  });
}
