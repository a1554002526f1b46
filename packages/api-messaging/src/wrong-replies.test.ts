import { SnapcapError } from "@snapcap/core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { collect, numbers, poll, sayMany, setUp, texts } from "../test/holder.ts";

/** A session whose calls pass through `alter`, for faults that depend on the request. */
const through = (rpc, alter) => ({
  userId: (options) => rpc.userId(options),
  onSessionEnd() {},
  call: (method, request, options) =>
    alter(method.path.split("/").at(-1), request, () => rpc.call(method, request, options)),
});
const broken = (words) => ({ code: "protocol", message: expect.stringContaining(words) });
const incomplete = (words) => ({ ...broken(words), reason: "incomplete" });

describe("a read that lags behind the list", () => {
  // The emulator names conversations in three ways, and only the first gives a version.
  it.each([0, 1, 2])("leaves the message to the next poll (reply form %i)", async (form) => {
    const { service, start, b } = await setUp();
    const group = [0, 1, 2].map(() => b.say(b.createGroup(["sample_a"]), "old"))[form]
      .conversationId;
    await start().sync();
    sayMany(b, group, 3);
    service.failNext("BatchDeltaSync", { type: "lag", by: 2 });
    expect([await poll(start()), await poll(start())]).toEqual([["1"], ["2", "3"]]);
  });

  it("leaves a new conversation to the next poll when both reads find it empty", async () => {
    const { messaging, service, b } = await setUp();
    await messaging.sync();
    b.say("sample_a", "first");
    for (const method of ["BatchDeltaSync", "QueryMessages"])
      service.failNext(method, { type: "lag" });
    expect([await poll(messaging), await poll(messaging)]).toEqual([[], ["first"]]);
  });

  it("is told apart from a version that moved with no message, or else read ever less", async () => {
    const { messaging, service, b, c } = await setUp();
    for (const other of [b, c]) other.say("sample_a", "old");
    await messaging.sync();
    const readsOver = async (polls) => {
      service.clearRequests();
      for (let left = polls; left > 0; left--) await poll(messaging);
      return service.count("BatchDeltaSync");
    };
    b.markRead("sample_a");
    expect(await readsOver(3)).toBe(1);
    c.markRead("sample_a");
    expect(await readsOver(40)).toBe(11);
    c.say("sample_a", "new");
    expect(await poll(messaging)).toEqual(["new"]);
  });
});

describe("an empty page of history", () => {
  async function owing(count) {
    const world = await setUp();
    await world.messaging.sync();
    return { ...world, id: sayMany(world.b, "sample_a", count) };
  }

  it.each([1, 2, 3, 5])("skips none of 300 messages when it comes %i times", async (times) => {
    const { messaging, service, errors } = await owing(300);
    service.failNext("QueryMessages", { type: "short" }, { times });
    expect([...(await poll(messaging)), ...(await poll(messaging))]).toEqual(numbers(1, 300));
    expect(errors).toEqual([]);
  });

  it.each(["one client", "three runs"])("is believed at the third poll of %s", async (who) => {
    const { service, errors, id, ...world } = await owing(300);
    const start = who === "one client" ? () => world.messaging : world.start;
    service.failNext("QueryMessages", { type: "short" }, { times: Infinity });
    expect([await poll(start()), await poll(start()), errors]).toEqual([[], [], []]);
    expect(await poll(start())).toEqual(numbers(281, 300));
    expect(await poll(start())).toEqual([]);
    expect(errors).toMatchObject([incomplete(`missing from conversation ${id}`)]);
  });

  it("does not hold up what lies before it", async () => {
    const { rpc, start, errors } = await owing(300);
    const hollow = through(rpc, async (name, { cursor }, call) =>
      name === "QueryMessages" && cursor > 100n ? { messages: [], noMore: false } : call(),
    );
    const heard = [];
    for (const _ of [1, 2, 3]) heard.push(await poll(start({ rpc: hollow })));
    expect(heard).toEqual([numbers(1, 98), [], numbers(281, 300)]);
    expect(errors).toHaveLength(1);
  });

  it("is asked for again from the oldest end, and is an error if it stays", async () => {
    const { messaging, service, id } = await owing(150);
    const read = () => collect(messaging.history(id, { order: "oldest" }));
    service.failNext("QueryMessages", { type: "short" }, { times: 3 });
    expect(texts(await read())).toEqual(numbers(1, 150));
    service.failNext("QueryMessages", { type: "short" }, { times: Infinity });
    await expect(read()).rejects.toMatchObject(incomplete("messages may be missing"));
  });

  it("ends a read from the newest end, and is reported", async () => {
    const { messaging, service, errors, id } = await owing(3);
    service.failNext("QueryMessages", { type: "short" });
    expect(await collect(messaging.history(id))).toEqual([]);
    expect(errors).toMatchObject([incomplete("messages may be missing")]);
  });

  it.each([
    [1, 250, []],
    [Infinity, 100, [incomplete("messages may be missing")]],
  ])(
    "from the newest end, takes no page that skips messages (%d times)",
    async (times, length, told) => {
      const { rpc, start, errors, id } = await owing(250);
      let [pages, left] = [0, times];
      const skipping = through(rpc, async (name, _request, call) => {
        const reply = await call();
        if (name !== "QueryMessages" || ++pages === 1 || left-- <= 0) return reply;
        return {
          ...reply,
          messages: reply.messages.toSorted((a, b) => Number(a.id - b.id)).slice(0, 50),
        };
      });
      const read = texts(await collect(start({ rpc: skipping }).history(id)));
      expect([read, errors]).toMatchObject([numbers(1, 250).reverse().slice(0, length), told]);
    },
  );

  it("is one process warning where there is no onError", async () => {
    const { start, service, id } = await owing(3);
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const messaging = start({ onError: undefined });
    service.failNext("QueryMessages", { type: "short" }, { times: 2 });
    for (const _ of [1, 2]) expect(await collect(messaging.history(id))).toEqual([]);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("may be missing"), { type: "SnapcapWarning", code: "protocol" }],
    ]);
  });
});

describe("an empty page of the list", () => {
  async function withGroups() {
    const world = await setUp({ conversationsPerReply: 2 });
    const groups = numbers(1, 5).map(() => world.b.createGroup(["sample_a"]));
    for (const group of groups) world.b.say(group, "old");
    return { ...world, groups };
  }

  it("does not make a first sync replay old messages later", async () => {
    const { service, start } = await withGroups();
    service.failNext("QueryConversations", { type: "short" });
    expect([await poll(start()), await poll(start())]).toEqual([[], []]);
  });

  it("makes a later poll read the list whole", async () => {
    const { messaging, service, start, b, groups } = await withGroups();
    await start().sync();
    for (const group of groups) b.say(group, "new");
    service.failNext("QueryConversations", { type: "short" }, { times: 3 });
    const heard = [await poll(messaging), await poll(messaging), await poll(messaging)];
    expect(heard.map(({ length }) => length)).toEqual([2, 0, 3]);
  });

  it("is believed in the end, and then the list is read whole each hour", async () => {
    const { messaging, service } = await withGroups();
    service.failNext("QueryConversations", { type: "short" }, { times: Infinity });
    for (let left = 15; left > 0; left--) await messaging.sync();
    expect(service.count("QueryConversations")).toBe(10);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
    onTestFinished(() => void vi.useRealTimers());
    await messaging.sync();
    expect(service.count("QueryConversations")).toBe(11);
  });

  it("does not make history() say that there is no such conversation", async () => {
    const { messaging, service, groups } = await withGroups();
    service.failNext("QueryConversations", { type: "short" }, { times: Infinity });
    const first = messaging.history(groups[0]).next();
    await expect(first).rejects.toMatchObject(incomplete("older ones may be missing"));
  });

  it("is reported by listConversations", async () => {
    const { messaging, service, errors } = await withGroups();
    service.failNext("QueryConversations", { type: "short" });
    await messaging.listConversations();
    expect(errors).toMatchObject([incomplete("older ones may be missing")]);
  });
});

describe("a read that is cut", () => {
  it("holds up no other conversation", async () => {
    const { messaging, service, b, c, d } = await setUp();
    await messaging.sync();
    const [, { conversationId }] = [b, c, d].map((other) => other.say("sample_a", other.username));
    service.failConversation(conversationId, { cut: true, times: Infinity });
    const heard = [];
    messaging.on("message", ({ cleartextBody }) => heard.push(cleartextBody));
    await expect(poll(messaging)).rejects.toMatchObject({ failed: [conversationId] });
    expect(heard.sort()).toEqual(["sample_b", "sample_d"]);
    service.clearFaults();
    expect(await poll(messaging)).toEqual(["sample_c"]);
  });

  it("is an outage when it meets one conversation after another", async () => {
    const { rpc, start, b } = await setUp();
    await start().sync();
    for (const text of numbers(1, 9)) b.say(b.createGroup(["sample_a"]), text);
    let reads = 0;
    const offline = through(rpc, async (name, _request, call) => {
      if (name === "BatchDeltaSync" && ++reads) throw new SnapcapError("network", "No route.");
      return call();
    });
    await expect(poll(start({ rpc: offline }))).rejects.toThrow();
    expect(reads).toBe(4);
  });
});

it("gets on with a backlog of 1,500 though each run is stopped after ten pages", async () => {
  const { rpc, start, b, c } = await setUp();
  await start().sync();
  c.say("sample_a", "small");
  sayMany(b, "sample_a", 1500);
  async function run() {
    let pages = 0;
    const limited = through(rpc, async (name, _request, call) => {
      if (name === "QueryMessages" && ++pages > 10) throw new SnapcapError("rate_limited", "Wait.");
      return call();
    });
    const heard = [];
    try {
      for await (const { payload } of start({ rpc: limited }).watch({ once: true }))
        heard.push(payload);
    } catch (error) {
      expect(error.code).toBe("rate_limited");
    }
    return texts(heard);
  }
  expect(await run()).toEqual(["small", ...numbers(1, 890)]);
  expect(await run()).toEqual(numbers(891, 1500));
});
