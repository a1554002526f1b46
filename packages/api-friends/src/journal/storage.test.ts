import { readFileSync } from "node:fs";
import { copyStore, EncryptedDataStore, MemoryDataStore } from "@snapcap/datastore";
import { afterEach, expect, test, vi } from "vitest";
import { crashing } from "../../test/crashing.ts";
import { all, crowd, JOURNAL, numberOf, poll, range, userId } from "../../test/crowd.ts";

afterEach(() => vi.useRealTimers());

const DAY = 86_400_000;
const POSITION = `${JOURNAL.replace("journal", "feed")}:default`;
const historyOf = async (friends) => (await all(friends.history())).map(numberOf).reverse();
const naming = (key) => ({ code: "store", message: expect.stringContaining(JSON.stringify(key)) });
const dump = async (store) =>
  new Map(await Promise.all((await store.keys()).map(async (key) => [key, await store.get(key)])));

/** A journal in which friends 0 to `count` were added, and a consumer that has heard none of it. */
async function grown(count, store = undefined, options = {}) {
  const service = crowd([], store);
  const friends = service.start(options);
  await friends.sync();
  service.friends = range(0, count);
  await friends.sync();
  return Object.assign(service, { running: friends });
}

test("a long history is kept in pages, and is read and delivered whole", async () => {
  const service = await grown(450);
  expect(await service.store.keys(`${JOURNAL}:page`)).toHaveLength(3);
  expect(await historyOf(service.start())).toEqual(range(0, 450));
  expect((await poll(service.start())).map(numberOf)).toEqual(range(0, 450));
  expect([await poll(service.start()), service.errors]).toEqual([[], []]);
});

test("a quiet poll reads two small keys, and the newest changes need no page", async () => {
  const service = await grown(450);
  await poll(service.running);
  const calls = ["get", "set", "update"].map((method) => vi.spyOn(service.store, method));
  await poll(service.running);
  expect(calls.flatMap(({ mock }) => mock.calls)).toEqual([[`${JOURNAL}:hint`], [POSITION]]);
  await all(service.start().history({ limit: 50 }));
  expect(calls[0].mock.calls.join()).not.toContain(":page:");
});

test("a crash between any two writes of a large change loses and doubles nothing", async () => {
  for (let writes = 0, crashed = true; crashed; writes++) {
    const service = await grown(150);
    service.friends = range(0, 420);
    const process = crashing(service.store);
    process.crashAfter(writes);
    const heard = [];
    const watch = service.start({ dataStore: process.store }).watch({ once: true });
    await (async () => {
      for await (const event of watch) if (!process.crashed) heard.push(event);
    })().catch(() => {});
    ({ crashed } = process);

    service.errors.length = 0;
    heard.push(...(await poll(service.start())));
    const ids = new Set(heard.filter(({ type }) => type !== "change").map(({ id }) => id));
    const history = (await all(service.running.history())).reverse();
    expect(history.map(numberOf)).toEqual(range(0, 420));
    expect([[...ids], service.errors]).toEqual([history.map(({ id }) => id), []]);
  }
});

test.each([
  ["cut off", (bytes) => bytes.subarray(0, 99), "is damaged"],
  ["newer", () => Buffer.from('{"version":2}'), "newer snapcap"],
  [
    "missing an entry",
    (bytes) => Buffer.from(`${Buffer.from(bytes)}`.replace('"seq":2,', '"seq":7,')),
    "is damaged",
  ],
])("a journal that is %s is named, left as it is, and stops no read", async (_, spoil, words) => {
  const service = await grown(3);
  await service.store.set(JOURNAL, spoil(await service.store.get(JOURNAL)));
  const before = await dump(service.store);
  const friends = service.start();
  service.friends = range(0, 4);
  await friends.sync();
  expect([(await friends.list()).length, service.errors]).toMatchObject([4, [naming(JOURNAL)]]);
  for (const read of [poll, historyOf, () => friends.stored()]) {
    await expect(read(friends)).rejects.toThrow(words);
  }
  expect(await dump(service.store)).toEqual(before);
});

test.each([
  ["damaged", (store, key) => store.set(key, Buffer.from("{"))],
  ["newer", (store, key) => store.set(key, Buffer.from('{"version":2}'))],
  ["missing", (store, key) => store.delete(key)],
  [
    "sealed, and changed",
    (_, key, inner) => inner.set(key, Buffer.from("SCE\x01".padEnd(99, "\0"))),
  ],
])("a page that is %s costs only its own changes", async (_, spoil) => {
  const inner = new MemoryDataStore();
  const service = await grown(450, new EncryptedDataStore(inner, { key: Buffer.alloc(32) }));
  const key = `${JOURNAL}:page:1`;
  await spoil(service.store, key, inner);
  const rest = [...range(0, 100), ...range(200, 450)];
  expect(await historyOf(service.start())).toEqual(rest);
  expect((await poll(service.start())).map(numberOf)).toEqual(rest);
  await poll(service.start());
  expect(service.errors).toMatchObject([naming(key), naming(key)]);
});

test("a damaged hint is reported once, left as it is, and costs no event", async () => {
  const service = await grown(1);
  await service.store.set(`${JOURNAL}:hint`, Buffer.from("{"));
  const friends = service.start();
  service.friends = [0, 1];
  expect([(await poll(friends)).map(numberOf), await poll(friends)]).toEqual([[0, 1], []]);
  expect(service.errors).toMatchObject([naming(`${JOURNAL}:hint`)]);
  expect(await service.store.get(`${JOURNAL}:hint`)).toHaveLength(1);
});

test("a store that is emptied under a running client is reported, and no change is skipped", async () => {
  const service = await grown(250);
  await poll(service.running);
  for (const key of await service.store.keys()) await service.store.delete(key);
  service.friends = range(1, 251);
  expect((await poll(service.running)).map(numberOf)).toEqual([0, 250]);
  expect(await historyOf(service.start())).toEqual([...range(100, 250), 0, 250]);
  expect([await poll(service.start()), service.errors]).toMatchObject([[], [naming(JOURNAL)]]);
});

test.each(["reset", "restored"])("a position is reported once its journal was %s", async (how) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const service = await grown(2);
  const backup = new MemoryDataStore();
  await copyStore(service.store, backup);
  vi.advanceTimersByTime(1000);
  service.friends = range(0, 3);
  const ids = (await poll(service.running)).map(({ id }) => id);
  vi.advanceTimersByTime(1000);
  await (how === "reset"
    ? service.store.delete(JOURNAL)
    : service.store.set(JOURNAL, await backup.get(JOURNAL)));

  const other = service.start({ consumer: "other" });
  await other.sync();
  service.friends = range(0, 7);
  await other.sync();
  const heard = await poll(service.start());
  expect(heard.map(numberOf)).toEqual(range(how === "reset" ? 3 : 2, 7));
  expect(heard.filter(({ id }) => ids.includes(id))).toEqual([]);
  expect([await poll(service.start()), service.errors]).toMatchObject([[], [naming(POSITION)]]);
});

test.each([3, 450])(
  "keepDays deletes %i old changes, and a consumer behind them is told",
  async (old) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const service = await grown(old, undefined, { history: { keepDays: 30 } });
    vi.advanceTimersByTime(20 * DAY);
    service.friends = range(0, old + 260);
    await service.running.sync();
    vi.advanceTimersByTime(20 * DAY);
    await service.running.sync();

    expect(await historyOf(service.start())).toEqual(range(old, old + 260));
    const stored = [...(await dump(service.store)).values()].map((bytes) => Buffer.from(bytes));
    expect(stored.join().match(/"seq":\d+,"id":"[^"]+","at":\d+,"after"/g)).toHaveLength(260);
    expect((await poll(service.start())).map(numberOf)).toEqual(range(old, old + 260));
    await poll(service.start());
    expect(service.errors).toMatchObject([{ ...naming(POSITION), reason: "position_dropped" }]);
  },
);

test("by default the latest 100,000 changes are kept", async () => {
  const service = await grown(1);
  const head = JSON.parse(Buffer.from(await service.store.get(JOURNAL)));
  // As if 99,999 changes had come before, of which only the oldest page is put into the store.
  head.last.seq = head.recent[0].seq = 100_001;
  await service.store.set(JOURNAL, Buffer.from(JSON.stringify(head)));
  await service.store.set(`${JOURNAL}:page:0`, Buffer.from("{}"));
  const friends = service.start();
  for (const [count, pages] of [
    [99, [":page:0"]],
    [100, []],
    [200, [":page:1000"]],
  ]) {
    service.friends = range(0, count);
    await friends.sync();
    expect(await service.store.keys(`${JOURNAL}:page`)).toEqual(
      pages.map((page) => JOURNAL + page),
    );
  }
  expect(service.errors).toEqual([]);
});

test.each(["get", "update"])(
  "a first sync whose %s fails still starts the consumer",
  async (method) => {
    const service = crowd([1]);
    const failing = vi.spyOn(service.store, method).mockRejectedValue(new Error("down"));
    const friends = service.start();
    await friends.sync();
    failing.mockRestore();
    service.friends = [1, 2];
    expect((await poll(friends)).map(numberOf)).toEqual([2]);
    expect(service.errors).toMatchObject([{ code: "store" }]);
  },
);

test.each([
  ["a cut list and then the whole one", [[]], [], 2],
  ["a cut list twice", [range(0, 5), range(0, 5)], range(5, 10), 2],
  ["two lists that are cut differently", [range(0, 4), range(2, 8)], [8, 9], 2],
  ["a loss of four", [range(0, 6)], range(6, 10), 1],
])(
  "of ten friends, %s records only the losses that can be believed",
  async (_, cuts, lost, asks) => {
    for (const isRunning of [true, false]) {
      const service = crowd(range(0, 10));
      const running = service.start();
      await running.sync();
      Object.assign(service, { cuts: [...cuts], rosters: 0 });
      const friends = isRunning ? running : service.start();
      expect([(await poll(friends)).map(numberOf), service.rosters]).toEqual([lost, asks]);
      expect(await friends.list()).toHaveLength(10 - lost.length);
    }
  },
);

test("a loss of five is asked for again only if that is half of its list", async () => {
  const service = crowd(range(0, 11));
  service.asking = range(20, 25);
  const friends = service.start();
  await friends.sync();
  service.friends = range(0, 6);
  await friends.sync();
  expect(service.rosters).toBe(2);
  service.asking = [];
  expect(await poll(friends)).toHaveLength(10);
  // Each of the two asks also makes sure that the requests were not accepted.
  expect(service.rosters).toBe(6);
});

test("a cut list is held against a version 1 baseline too", async () => {
  const service = crowd(range(0, 10));
  const entries = range(0, 10).map((n) => [
    userId(n),
    { friend: { userId: userId(n), username: `sample_${n}`, friendType: "mutual" } },
  ]);
  const account = JOURNAL.split(":").at(-1);
  const baseline = Buffer.from(JSON.stringify({ version: 1, account, entries }));
  await service.store.set(POSITION, baseline);
  service.cuts = [[]];
  expect([await poll(service.start()), service.errors]).toEqual([[], []]);

  // Nor does one become the journal's first graph, when the store had failed at the time.
  await service.store.delete(JOURNAL);
  await service.store.set(POSITION, baseline);
  service.cuts = [[]];
  vi.spyOn(service.store, "get").mockRejectedValueOnce(new Error("down"));
  const friends = service.start();
  await friends.sync();
  expect([await poll(friends), await historyOf(friends)]).toEqual([[], []]);
});

test("a journal that another client has started afresh is reported by a running one", async () => {
  const service = await grown(2);
  for (const key of await service.store.keys()) await service.store.delete(key);
  await service.start().sync();
  await poll(service.running);
  expect(service.errors).toMatchObject([naming(JOURNAL)]);
});

test("a journal of format 1 opens whole, with a position of format 2", async () => {
  const file = new URL("../../test/fixtures/journal-v1.json", import.meta.url);
  const service = crowd(range(1, 201));
  for (const [key, value] of Object.entries(JSON.parse(readFileSync(file, "utf8")))) {
    await service.store.set(key, Buffer.from(JSON.stringify(value)));
  }
  expect(await historyOf(service.start())).toEqual([...range(0, 201), 0]);
  expect((await service.start().stored()).snapshot.mutuals).toHaveLength(200);
  expect([(await poll(service.start())).map(numberOf), service.errors]).toEqual([[7, 0], []]);
});

test("a head of format 1 is written back with the same fields and values", async () => {
  const file = new URL("../../test/fixtures/journal-v1.json", import.meta.url);
  const service = crowd(range(1, 201));
  for (const [key, value] of Object.entries(JSON.parse(readFileSync(file, "utf8")))) {
    await service.store.set(key, Buffer.from(JSON.stringify(value)));
  }
  const before = Buffer.from(await service.store.get(JOURNAL)).toString();
  vi.useFakeTimers({ toFake: ["Date"], now: JSON.parse(before).syncedAt });
  const friends = service.start();
  await friends.sync();
  await service.store.delete(JOURNAL);
  await service.store.delete(`${JOURNAL}:hint`);
  await friends.sync();
  expect(JSON.parse(Buffer.from(await service.store.get(JOURNAL)))).toEqual(JSON.parse(before));
});
