import { hasService, startRedis } from "@snapcap/tooling/services";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startFleet, startTrap, until } from "../test/fleet.ts";

describe.skipIf(!hasService("redis"))("several worker processes", () => {
  let server;
  beforeAll(async () => {
    server = await startRedis();
  });
  afterAll(() => server?.stop());

  const strangers = Array.from({ length: 200 }, (_, index) => `stranger_${index}`);
  const accounts = ["sample_a", ...strangers].map((username) => ({ username }));
  const BOTH_SYNCS = ["SyncFriendData", "IncomingFriendSync"];
  const SHORT_LEASE = ["--lease-ms", "1500"];

  /** A stored baseline and 200 unseen requests. Workers get one job now, and the next in an hour. */
  async function withUnseenRequests() {
    const fleet = await startFleet(server.url, ["sample_a"], { accounts, rotateCookies: true });
    const first = fleet.startWorker();
    await fleet.synced("sample_a");
    first.kill("SIGTERM");
    await first.ended;
    for (const name of strangers) fleet.service.as(name).sendRequest("sample_a");
    const startWorker = (flags = [], env) =>
      fleet.startWorker(["--interval-ms", "3600000", ...flags], env);
    const allOut = () => until(async () => (await fleet.events()).at(-1)?.type === "change");
    return { ...fleet, startWorker, allOut };
  }

  test("miss no event when one is killed while it waits for the service", async () => {
    const fleet = await withUnseenRequests();
    const hold = fleet.service.holdNext("SyncFriendData");
    const doomed = fleet.startWorker(SHORT_LEASE);
    await hold.arrived;
    doomed.kill("SIGKILL");
    await doomed.ended;
    expect(await fleet.events()).toEqual([]);

    fleet.startWorker();
    await fleet.allOut();
    expect((await fleet.askers()).sort()).toEqual(strangers.toSorted());
  });

  test("miss no event when one is killed with half of them on the queue", async () => {
    const fleet = await withUnseenRequests();
    const url = await startTrap(server.url, '"tenant":"sample_a","type"', 101, () =>
      doomed.kill("SIGKILL"),
    );
    const doomed = fleet.startWorker(["--lease-ms", "4000"], { SNAPCAP_REDIS_URL: url });
    await doomed.ended;
    expect(await fleet.askers()).toHaveLength(100);

    fleet.startWorker();
    await fleet.allOut();
    expect(new Set(await fleet.askers())).toEqual(new Set(strangers));
  });

  test("start a job again at once when its lease was lost", async () => {
    const fleet = await withUnseenRequests();
    const hold = fleet.service.holdNext("SyncFriendData");
    fleet.startWorker(["--lease-ms", "4000"]);
    await hold.arrived;
    await fleet.redis.del(`${fleet.prefix}:lease:sample_a`);
    await fleet.allOut();
    expect(new Set(await fleet.askers())).toEqual(new Set(strangers));
  });

  test("hand a job over at SIGTERM when it outlasts the grace", async () => {
    const fleet = await withUnseenRequests();
    const hold = fleet.service.holdNext("SyncFriendData");
    const leaving = fleet.startWorker(["--grace-ms", "0"]);
    await hold.arrived;
    leaving.kill("SIGTERM");
    expect(await leaving.ended).toBe(0);
    expect(await fleet.jobs.getJobCounts("active", "wait", "failed")).toEqual({
      active: 0,
      wait: 1,
      failed: 0,
    });

    fleet.startWorker();
    await fleet.allOut();
    expect(await fleet.askers()).toHaveLength(200);
  });

  test("finish the job in hand at SIGTERM", async () => {
    const fleet = await withUnseenRequests();
    const hold = fleet.service.holdNext("SyncFriendData");
    const leaving = fleet.startWorker(["--grace-ms", "50000"]);
    await hold.arrived;
    leaving.kill("SIGTERM");
    await until(() => leaving.output.includes("Stopping."));
    hold.release();
    expect(await leaving.ended).toBe(0);
    expect(await fleet.askers()).toHaveLength(200);
    expect(await fleet.redis.exists(`${fleet.prefix}:lease:sample_a`)).toBe(0);
  });

  test("never sync one tenant twice at once, though its jobs come faster than they end", async () => {
    const [names, latencyMs] = [["sample_a", "sample_b", "sample_c"], 100];
    const fleet = await startFleet(server.url, names, { latencyMs });
    const workers = [0, 1, 2].map(() => fleet.startWorker(["--interval-ms", "25"]));
    await until(() => workers.every(({ output }) => output.includes("Serving 3 tenants")));
    await Promise.all(names.map((name) => fleet.synced(name, 30)));

    // A sync lasts at least the latency, so two that arrive closer than that have overlapped.
    const gaps = names.flatMap((name) => {
      const times = fleet.service.requests
        .filter(({ method, account }) => method === "SyncFriendData" && account === name)
        .map(({ time }) => time);
      return times.slice(1).map((time, index) => time - times[index]);
    });
    expect(Math.min(...gaps)).toBeGreaterThan(0.9 * latencyMs);
    // Each worker mints once for a tenant that it serves.
    expect(fleet.service.count("mint")).toBeGreaterThan(names.length);
  });

  test.skipIf(process.platform === "win32").each([
    ["the mint", ["mint"]],
    ["a sync", BOTH_SYNCS],
  ])(
    "get no request or event from one that stalled in %s and wakes during another's sync",
    async (_, methods) => {
      const fleet = await withUnseenRequests();
      const often = ["--interval-ms", "100"];
      // All of them, since a request that is still connecting at the stall leaves after it.
      const stale = methods.map((method) => fleet.service.holdNext(method));
      const stalled = fleet.startWorker([...often, ...SHORT_LEASE]);
      await Promise.all(stale.map(({ arrived }) => arrived));
      stalled.kill("SIGSTOP");
      await until(async () => !(await fleet.redis.exists(`${fleet.prefix}:lease:sample_a`)));
      for (const hold of stale) hold.release();

      const holds = BOTH_SYNCS.map((name) => fleet.service.holdNext(name));
      fleet.startWorker(often);
      await Promise.all(holds.map(({ arrived }) => arrived));
      fleet.service.clearRequests();
      stalled.kill("SIGCONT");
      await until(() => stalled.output.includes("lost the tenant's lease"));
      stalled.kill("SIGTERM");
      await stalled.ended;
      expect([fleet.service.count(), await fleet.events()]).toEqual([0, []]);

      fleet.service.clearFaults();
      await fleet.allOut();
      expect(await fleet.askers()).toHaveLength(200);
    },
  );
});
