import { expect, test, vi } from "vitest";
import { latch, logService } from "../test/logs.ts";

/** Holds back the next reply, which shows the service as it is now. */
async function slowSync(service, feed, options) {
  const reply = latch();
  const fetches = service.fetches;
  service.beforeReply = () => reply;
  const sync = feed.sync(options);
  await vi.waitUntil(() => service.fetches > fetches, 30_000);
  service.beforeReply = async () => {};
  return { sync, answer: reply.open };
}

test("overlapping calls share one sync, and one caller's abort does not end it", async () => {
  const service = logService();
  const feed = service.start();
  const controller = new AbortController();
  const { sync, answer } = await slowSync(service, feed);
  const impatient = feed.sync({ signal: controller.signal });
  const patient = feed.sync();
  controller.abort(new Error("enough"));
  await expect(impatient).rejects.toThrow("enough");
  answer();
  await Promise.all([sync, patient]);
  expect(service.fetches).toBe(1);
});

test("a sync that outlives its session fails and stores nothing", async () => {
  const service = logService();
  const feed = service.start();
  const { sync, answer } = await slowSync(service, feed);
  feed.rpc.end();
  answer();
  await expect(sync).rejects.toMatchObject({ code: "sign_in_required" });
  expect(service.store.writes).toBe(0);
});

test.each([
  [{ consumer: "" }, "consumer"],
  [{ consumer: "x".repeat(201) }, "consumer"],
  [{ consumer: "\ud800" }, "consumer"],
  [{ onError: 1 }, "onError"],
  [{ rpc: undefined }, "rpc"],
  [{ dataStore: {} }, "dataStore"],
])("a bad option is a config error that names it: %#", (options, name) => {
  expect(() => logService().start(options)).toThrow(
    expect.objectContaining({ code: "config", message: expect.stringContaining(name) }),
  );
});
