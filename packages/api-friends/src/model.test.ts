import fc from "fast-check";
import { expect, test } from "vitest";
import {
  graphOf,
  HOLDER,
  heldSync,
  id,
  idIn,
  OTHERS,
  SYNCS,
  service,
  start,
  synced,
  useEmulator,
} from "../test/emulated.ts";
import { EVENT_TYPES } from "./events/events.ts";

useEmulator();

const METHODS = {
  sendRequest: "AddFriends",
  acceptRequest: "AddFriends",
  rejectRequest: "IgnoreFriends",
  block: "BlockFriends",
  unblock: "UnblockFriends",
  remove: "RemoveFriends",
};

/** A program with restarts, and a mirror of its graph that is fed by events alone. */
class Model {
  program;
  mirror;
  subscriptions = [];
  /** Requests that the holder may have turned down in a way that the client could not record. */
  turnedDown = new Set();
  /** Events that cannot follow from the mirror: false ones, or repeats without a reason. */
  impossible = [];
  failing = new Set();
  mayRepeat = false;

  async begin() {
    this.program = await synced();
    const snapshot = await this.program.friends.snapshot();
    const { mutuals, received } = service.graph(HOLDER);
    this.mirror = { mutuals: new Set(mutuals), received: new Set(received), snapshot };
  }

  listen() {
    if (this.subscriptions.length > 0) return;
    this.subscriptions = EVENT_TYPES.map((type) =>
      this.program.friends.on(type, async (payload) => {
        if (this.failing.has(type)) throw new Error("webhook down");
        const possible = this.apply(type, payload);
        if (!possible && !this.mayRepeat) this.impossible.push([type, payload]);
      }),
    );
  }

  apply(type, payload) {
    const { mutuals, received } = this.mirror;
    const user = idIn(payload);
    if (type === "change") this.mirror.snapshot = payload;
    if (type === "friend:removed") return mutuals.delete(user);
    if (type === "request:cancelled") return received.delete(user);
    if (type === "request:received") return received.size < received.add(user).size;
    if (type !== "friend:added") return true;
    received.delete(user);
    return mutuals.size < mutuals.add(user).size;
  }

  async restart() {
    await this.program.friends.delivered();
    for (const end of this.subscriptions.splice(0)) end();
    this.program = await start({ dataStore: this.program.dataStore });
  }

  async they({ act, user }) {
    service.as(user)[act](HOLDER);
  }

  async rename({ user, name }) {
    service.as(user).rename(name);
  }

  async phone({ act, user }) {
    service.as(HOLDER)[act](user);
    if (act === "rejectRequest" || act === "block") this.turnedDown.add(id(user));
  }

  async mutate({ act, user, fault }) {
    const { friends } = this.program;
    await friends.delivered();
    const wasListed = (await friends.stored()).snapshot.received.map(idIn).includes(id(user));
    if (fault) service.failNext(METHODS[act], fault);
    const failure = await friends[act](id(user)).catch((error) => error);
    if (failure) expect(["refused", "network"]).toContain(failure.code);
    if (act !== "rejectRequest" && act !== "block") return;
    if (failure) this.turnedDown.add(id(user));
    // A withdrawal that was recorded before is still owed to the mirror.
    else if (wasListed) this.mirror.received.delete(id(user));
  }

  async overlap({ during }) {
    const release = await heldSync(this.program.friends);
    await this[during.do](during);
    await release();
  }

  async failedSync({ method, fault }) {
    const { friends } = this.program;
    await friends.delivered();
    const before = structuredClone(this.mirror);
    service.failNext(method, fault);
    await friends.refresh();
    await friends.delivered();
    expect(this.mirror).toEqual(before);
  }

  async quietSync() {
    await this.program.friends.sync();
  }

  async sync({ failing, crash }) {
    if (failing.length > 0) {
      await this.program.friends.delivered();
      if (this.subscriptions.length === 0) await this.program.friends.sync();
      this.failing = new Set(failing);
      this.listen();
      await this.program.settle();
      if (crash) await this.restart();
      this.failing.clear();
      this.mayRepeat = crash;
    }
    this.listen();
    await this.program.settle();
    this.mayRepeat = false;
    await this.check();
  }

  async check() {
    const truth = service.graph(HOLDER);
    const { mutuals, received, snapshot } = this.mirror;
    for (const user of this.turnedDown) if (!truth.received.includes(user)) received.delete(user);
    this.turnedDown.clear();
    expect(await graphOf(this.program.friends)).toEqual(truth);
    expect([mutuals, received]).toEqual([new Set(truth.mutuals), new Set(truth.received)]);
    expect(unordered(snapshot)).toEqual(unordered(await this.program.friends.snapshot()));
    expect(this.impossible).toEqual([]);
  }
}

const unordered = (snapshot) => Object.values(snapshot).map((list) => new Set(list));

const oneOf = fc.constantFrom;
const step = (name, fields = {}) => fc.record({ do: fc.constant(name), ...fields });
const user = oneOf(...OTHERS);
const acts = ["sendRequest", "cancelRequest", "acceptRequest", "rejectRequest", "unfriend"];
const act = oneOf(...acts, ...acts, "block", "unblock", "unblock");
const mutationFault = oneOf(
  undefined,
  undefined,
  { type: "empty" },
  { type: "cut", when: "before" },
  { type: "cut", when: "after" },
  { type: "refuse", reason: "try_again" },
);
const change = fc.oneof(
  { weight: 4, arbitrary: step("they", { act, user }) },
  {
    weight: 3,
    arbitrary: step("mutate", { act: oneOf(...Object.keys(METHODS)), user, fault: mutationFault }),
  },
  step("phone", { act, user }),
  step("rename", { user, name: oneOf("One", "Two") }),
);
const syncFault = oneOf(
  { type: "http", status: 500 },
  { type: "garbage" },
  { type: "html" },
  { type: "empty" },
);
const steps = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: change },
    {
      weight: 2,
      arbitrary: step("sync", { failing: fc.subarray([...EVENT_TYPES]), crash: fc.boolean() }),
    },
    step("failedSync", { method: oneOf(...SYNCS), fault: syncFault }),
    step("overlap", { during: change }),
    step("quietSync"),
    step("restart"),
  ),
  { minLength: 1, maxLength: 50, size: "max" },
);

// A failure prints its seed and its shrunk steps. MODEL_SEED and MODEL_RUNS try others.
test("after any history, the graph and the sum of the events equal the service's", async () => {
  const property = fc.asyncProperty(steps, async (history) => {
    service.reset();
    const model = new Model();
    await model.begin();
    for (const next of history) await model[next.do](next);
    await model.sync({ failing: [], crash: false });
  });
  const { MODEL_SEED = 20260101, MODEL_RUNS = 80 } = process.env;
  await fc.assert(property, { seed: Number(MODEL_SEED), numRuns: Number(MODEL_RUNS) });
}, 600_000);
