import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { hasTerminal, refusal, signedIn } from "../../test/command.ts";

const NAMES = [1, 2, 3, 4, 5, 6].map((n) => `sample_${n}`);

async function withRequests() {
  const accounts = ["sample_a", ...NAMES].map((username) => ({ username }));
  const world = await signedIn({ accounts });
  for (const name of NAMES) world.service.as(name).sendRequest("sample_a");
  /** Presses one key at each question, and gives the id of whom each was about. */
  async function review(keys) {
    const { child, shows, seen, ended } = world.terminal("friends review", { NO_COLOR: "1" });
    const asked = [];
    for (const [n, key] of keys.entries()) {
      await shows(`${n + 1} of 6: `);
      asked.push(world.service.as(new RegExp(`${n + 1} of 6: (\\w+)`).exec(seen.stdout)[1]).userId);
      child.stdin.write(key);
    }
    return { asked, ...(await ended) };
  }
  return { ...world, review };
}

test("with no terminal it is a usage error, whatever stdin says", async () => {
  const { run, requests } = await signedIn();
  expect(await run("friends review", { input: "a\n" })).toEqual(refusal(2, /needs a terminal/));
  expect(requests()).toEqual([]);
});

describe.runIf(hasTerminal)("on a terminal", () => {
  test("each key answers one request, Enter skips, and it syncs once", async () => {
    const { review, service } = await withRequests();
    const { asked, code, stdout } = await review(["a", "r", "b", "s", "\r", "xq"]);
    const { mutuals, blocked, received } = service.graph("sample_a");
    expect([mutuals, blocked, received.toSorted()]).toEqual([
      [asked[0]],
      [asked[2]],
      asked.slice(3).sort(),
    ]);
    expect([code, stdout]).toEqual([0, expect.stringContaining("Answered 3 of 6.")]);
    expect(["SyncFriendData", "IncomingFriendSync"].map((name) => service.count(name))).toEqual([
      1, 1,
    ]);
  });

  test("a refusal is told and not repeated, and the review goes on", async () => {
    const { review, service } = await withRequests();
    service.failNext("AddFriends", { type: "refuse", reason: "too_many_adds_today" });
    const { code, stdout } = await review(["a", "r", "q"]);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/too_many_adds_today.*Answered 1 of 6/s),
    ]);
    expect(service.count("AddFriends")).toBe(1);
  });

  test("keys that are pressed while no request is shown answer none", async () => {
    const { terminal, service } = await withRequests();
    const holds = ["SyncFriendData", "AddFriends"].map((method) => service.holdNext(method));
    const { child, shows, ended } = terminal("friends review", { NO_COLOR: "1" });
    for (const [n, hold] of holds.entries()) {
      await hold.arrived;
      await new Promise((sent) => child.stdin.write("aaaa", sent));
      await setTimeout(1000);
      hold.release();
      await shows(`${n + 1} of 6: `);
      child.stdin.write("aq"[n]);
    }
    expect((await ended).stdout).toMatch(/ignored.*1 of 6: .*ignored.*2 of 6: .*Answered 1 of 6/s);
    expect(service.count("AddFriends")).toBe(1);
  });

  test("Ctrl-C answers nothing", async () => {
    const { review, service } = await withRequests();
    expect((await review(["\u0003"])).code).toBe(130);
    expect(service.graph("sample_a").received).toHaveLength(6);
  });
});
