import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { crashing } from "../../test/crashing.ts";
import { all } from "../../test/crowd.ts";
import {
  HOLDER,
  heldSync,
  id,
  idIn,
  OTHERS,
  service,
  signedInStore,
  start,
  useEmulator,
} from "../../test/emulated.ts";
import { EVENT_TYPES } from "../events/events.ts";

useEmulator();

const CONSUMERS = ["one", "two", "three"];
const LISTS = ["mutuals", "received", "blocked"];
const METHODS = {
  sendRequest: "AddFriends",
  acceptRequest: "AddFriends",
  rejectRequest: "IgnoreFriends",
  block: "BlockFriends",
  unblock: "UnblockFriends",
};
/** The list that each change puts its user into, or takes them out of. */
const EFFECTS = {
  "friend:added": ["mutuals", true],
  "friend:removed": ["mutuals", false],
  "request:received": ["received", true],
  "request:cancelled": ["received", false],
  "request:rejected": ["received", false],
  "user:blocked": ["blocked", true],
  "user:unblocked": ["blocked", false],
};

/** Three processes on one store, each a consumer, and what has truly happened. */
class World {
  programs = [];

  async begin() {
    this.heard = CONSUMERS.map(() => []);
    this.mayRepeat = CONSUMERS.map(() => false);
    /** How often each user has really entered or left each list. */
    this.trueMoves = new Map();
    this.dataStore = await signedInStore(this.dataStore);
    for (const who of CONSUMERS.keys()) await (await this.restart({ who })).friends.sync();
    this.first = this.truth = service.graph(HOLDER);
  }

  async restart({ who }) {
    const process = crashing(this.dataStore);
    const options = { dataStore: this.dataStore, through: process.store, consumer: CONSUMERS[who] };
    this.programs[who] = Object.assign(await start(options), { process });
    return this.programs[who];
  }

  async do(step) {
    await this[step.do](step);
    const truth = service.graph(HOLDER);
    for (const list of LISTS) {
      for (const user of OTHERS.map(id)) {
        const moved = truth[list].includes(user) !== this.truth[list].includes(user);
        this.trueMoves.set(list + user, (this.trueMoves.get(list + user) ?? 0) + Number(moved));
      }
    }
    this.truth = truth;
  }

  async they({ act, user }) {
    service.as(user)[act](HOLDER);
  }

  async phone({ act, user }) {
    service.as(HOLDER)[act](user);
  }

  async mutate({ who, act, user, isEmpty, crash }) {
    if (isEmpty) service.failNext(METHODS[act], { type: "empty" });
    await this.run(who, crash, async (friends) => {
      const failure = await friends[act](id(user)).catch((error) => error);
      if (failure) expect(failure.code).toBe("refused");
    });
  }

  poll({ who, crash }) {
    return this.run(who, crash, async (friends, process) => {
      try {
        for await (const event of friends.watch({ once: true, everyChange: true })) {
          if (!process.crashed && event.type !== "change") this.heard[who].push(event.id);
        }
      } catch (error) {
        if (!process.crashed) throw error;
      }
    });
  }

  /** A sync whose reply lands after other steps, other processes' syncs among them. */
  async slowSync({ who, during }) {
    const release = await heldSync(this.programs[who].friends);
    for (const step of during) if (step.who !== who) await this.do(step);
    await release();
  }

  /** A lasting watch whose loop takes no event for many polls, which must record each step alone. */
  async stall({ who, during }) {
    const { friends, errors } = this.programs[who];
    const stop = new AbortController();
    let resume;
    const stalled = new Promise((resolve) => (resume = resolve));
    const watching = (async () => {
      const options = { intervalMs: 1, everyChange: true, signal: stop.signal };
      for await (const event of friends.watch(options)) {
        await stalled;
        if (event.type !== "change") this.heard[who].push(event.id);
      }
    })().catch((error) => expect(error).toBe(stop.signal.reason));
    try {
      await this.recorded(friends);
      for (const step of during) await this.do(step).then(() => this.recorded(friends));
    } finally {
      resume();
      await friends.sync();
      await friends.delivered();
      stop.abort();
      await watching;
    }
    expect(errors).toEqual([]);
  }

  /** Waits until a sync that began after now has ended, and the store shows the truth. */
  async recorded(friends) {
    const since = Date.now();
    const isRecorded = async () => {
      const { snapshot, blocked } = await friends.stored();
      const lists = { ...snapshot, blocked };
      const isTrue = (list) => `${lists[list].map(idIn).sort()}` === `${this.truth[list]}`;
      return friends.syncedAt > since && LISTS.every(isTrue);
    };
    await vi.waitUntil(isRecorded, { timeout: 20_000, interval: 1 });
  }

  /** Another process erases the account, just before one of a poll's writes or else after them. */
  async erase({ who, before, writes }) {
    await this.check();
    for (const step of before) await this.do(step);
    const { session } = await start({ dataStore: this.dataStore });
    let erasing;
    const erase = () =>
      (erasing ??= session.forget().then(async () => {
        for (const key of await this.dataStore.keys()) await this.dataStore.delete(key);
      }));
    const { friends, process } = this.programs[who];
    process.beforeWrite = async () => writes-- === 0 && erase();
    await all(friends.watch({ once: true })).catch(() => expect(erasing).toBeDefined());
    await erase();

    service.clearRequests();
    for (const program of this.programs) {
      const calls = [program.friends.sync(), program.friends.block(id("sample_friend"))];
      for (const { reason } of await Promise.allSettled(calls)) {
        expect(reason).toMatchObject({ code: "sign_in_required" });
      }
    }
    expect(service.count("BlockFriends")).toBe(0);
    await expect.poll(() => this.dataStore.keys(), { interval: 1 }).toEqual([]);
    await this.begin();
  }

  async run(who, crash, work) {
    const { friends, process, errors } = this.programs[who];
    process.crashAfter(crash ?? Number.POSITIVE_INFINITY);
    await work(friends, process);
    process.crashAfter(Number.POSITIVE_INFINITY);
    if (!process.crashed) return expect(errors).toEqual([]);
    this.mayRepeat[who] = true;
    await this.restart({ who });
  }

  async check() {
    for (const who of CONSUMERS.keys()) await this.poll({ who });
    const { friends } = this.programs[0];
    const history = (await all(friends.history())).reverse();
    const ids = history.filter(({ type }) => EVENT_TYPES.includes(type)).map((change) => change.id);
    for (const [who, heard] of this.heard.entries()) {
      expect(this.mayRepeat[who] ? [...new Set(heard)] : heard).toEqual(ids);
    }

    const lists = Object.fromEntries(LISTS.map((list) => [list, new Set(this.first[list])]));
    const toldMoves = new Map();
    const move = (list, user, isIn) => {
      lists[list][isIn ? "add" : "delete"](user);
      toldMoves.set(list + user, (toldMoves.get(list + user) ?? 0) + 1);
    };
    for (const { type, user } of history.filter((change) => change.type in EFFECTS)) {
      const [list, isIn] = EFFECTS[type];
      expect(lists[list].has(user.userId), type).toBe(!isIn);
      move(list, user.userId, isIn);
      const answers = isIn && list !== "received" && lists.received.has(user.userId);
      if (answers) move("received", user.userId, false);
    }
    for (const list of LISTS) expect(lists[list]).toEqual(new Set(this.truth[list]));
    // A change that is told backwards is told forwards again: two moves that never happened.
    for (const [key, moves] of toldMoves)
      expect(moves).toBeLessThanOrEqual(this.trueMoves.get(key));
    const { mutuals } = (await friends.stored()).snapshot;
    expect(mutuals.map(({ userId }) => userId).sort()).toEqual(this.truth.mutuals);
  }
}

const oneOf = fc.constantFrom;
const step = (name, fields) => fc.record({ do: fc.constant(name), ...fields });
const who = oneOf(...CONSUMERS.keys());
const user = oneOf(...OTHERS);
const acts = ["sendRequest", "cancelRequest", "acceptRequest", "rejectRequest", "unfriend"];
const act = oneOf(...acts, ...acts, "block", "unblock");
const crash = oneOf(undefined, undefined, undefined, 0, 1, 2, 3);
const elsewhere = fc.array(fc.oneof(step("they", { act, user }), step("phone", { act, user })), {
  minLength: 3,
  maxLength: 8,
});
const simple = fc.oneof(
  { weight: 4, arbitrary: step("they", { act, user }) },
  { weight: 3, arbitrary: step("poll", { who, crash }) },
  step("phone", { act, user }),
  step("mutate", { who, act: oneOf(...Object.keys(METHODS)), user, isEmpty: fc.boolean(), crash }),
);
const steps = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: simple },
    {
      weight: 4,
      arbitrary: step("slowSync", {
        who,
        during: fc.array(simple, { minLength: 2, maxLength: 6 }),
      }),
    },
    { weight: 2, arbitrary: step("restart", { who }) },
    step("stall", { who, during: elsewhere }),
    step("erase", { who, before: elsewhere, writes: fc.nat(3) }),
  ),
  { minLength: 1, maxLength: 25, size: "max" },
);

test("processes that race, stall, crash and erase record one true history, and each consumer hears it", async () => {
  const property = fc.asyncProperty(steps, async (history) => {
    service.reset();
    const world = new World();
    await world.begin();
    for (const next of history) await world.do(next);
    await world.check();
  });
  const { MODEL_SEED = 20261225, MODEL_RUNS = 50 } = process.env;
  await fc.assert(property, { seed: Number(MODEL_SEED), numRuns: Number(MODEL_RUNS) });
}, 600_000);
