import * as z from "zod";
import { Feed } from "../src/index.ts";

export const ACCOUNT = "00112233-4455-4677-8899-aabbccddeeff";
export const KEY = `local_snapcap:feed:logs:${ACCOUNT}:default`;

/** A three-method store that counts its writes and can be made to fail. */
function plainStore() {
  const values = new Map();
  const store = {
    values,
    writes: 0,
    failing: "",
    async get(key) {
      if (store.failing === "get") throw new Error("down");
      return values.get(key);
    },
    async set(key, value) {
      if (store.failing === "set") throw new Error("full");
      store.writes++;
      values.set(key, value);
    },
    delete: async (key) => void values.delete(key),
    entries: (key = KEY) => Object.fromEntries(JSON.parse(Buffer.from(values.get(key))).entries),
  };
  return store;
}

/** A service of logs that only grow. Line 2 of log `a` is the event `a2`, fetched when it is due. */
export function logService(lengths = {}) {
  const service = {
    lengths,
    store: plainStore(),
    errors: [],
    fetches: 0,
    fetchedLines: [],
    beforeReply: async (_signal) => {},
    beforeLine: async (_line) => {},
    /** Starts a program: a new feed on the same store. */
    start({ account = ACCOUNT, ...options } = {}) {
      const rpc = {
        id: account,
        userId: async () => rpc.id,
        onSessionEnd: (end) => (rpc.end = end),
      };
      const onError = (error) => service.errors.push(error);
      const feed = new Feed(source, { rpc, dataStore: service.store, onError, ...options });
      return Object.assign(feed, { rpc });
    },
    /** Starts a program that has synced. */
    async synced(options) {
      const feed = service.start(options);
      await feed.sync();
      return feed;
    },
  };
  const source = {
    name: "logs",
    entry: z.number(),
    same: (a, b) => a === b,
    async fetch(_account, signal) {
      service.fetches++;
      const entries = new Map(Object.entries(service.lengths));
      await service.beforeReply(signal);
      return () => ({ entries: () => entries, steps });
    },
  };
  async function* steps({ key, from = 0, to }) {
    if (to === undefined || to < from) yield { events: [{ type: "cut", payload: key }], entry: to };
    for (let entry = from + 1; entry <= to; entry++) {
      await service.beforeLine(key + entry);
      service.fetchedLines.push(key + entry);
      yield { events: [{ type: "line", payload: key + entry }], entry };
    }
  }
  return service;
}

/** Collects the payloads that a listener is called with. `act` is the rest of the listener. */
export function listen(feed, act = (_payload) => {}, type = "line") {
  const heard = [];
  const off = feed.on(type, ({ payload }) => {
    heard.push(payload);
    return act(payload);
  });
  return Object.defineProperty(heard, "off", { value: off });
}

export async function syncAndDeliver(feed) {
  await feed.sync();
  await feed.delivered();
}

export async function watchOnce(feed) {
  const payloads = [];
  for await (const { payload } of feed.watch({ once: true })) payloads.push(payload);
  return payloads;
}

/** A promise that the test resolves. */
export function latch() {
  let open;
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(promise, { open });
}
