import { setTimeout } from "node:timers/promises";
import { MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test, vi } from "vitest";
import { receiver, service as standIn } from "../../../../packages/webhook/test/receivers.ts";
import { refusal, setUp, signedIn, USER_AGENT } from "../../test/command.ts";

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });
const ENDED = "local_snapcap:cli:ended:99bb88401742848e032fd6f51709415f";

/** A consumer `cli` that has noted how things stand, and a receiver that answers with `hook.status`. */
async function watching() {
  const world = await signedIn();
  const { store: dataStore, service } = world;
  const options = { dataStore, browser: { userAgent: USER_AGENT }, emulator: service.url };
  await new SnapcapClient({ ...options, consumer: "cli" }).watch({ once: true }).next();
  const hook = { status: 204, headers: {}, taken: [] };
  const { url, got } = await receiver((response, { body }) => {
    if (hook.status === 204) hook.taken.push(JSON.parse(body));
    response.writeHead(hook.status, hook.headers).end();
  });
  return {
    ...world,
    hook,
    got,
    heard: () => hook.taken.map(({ type, user }) => `${type} ${user.username}`),
    once: (more = "") => world.run(`watch --once --webhook ${url}${more}`),
    watch: (more = "") => world.start(`watch --interval 1 --webhook ${url}${more}`),
    async signInAs(name) {
      const line = `session import ${await world.cookieFile(name)} --user-agent ${USER_AGENT}`;
      expect((await world.run(line)).code).toBe(0);
    },
    killSession() {
      service.revokeSession("sample_a");
      service.expireBearers();
    },
    async history() {
      const { stdout } = await world.run("friends history --offline --json");
      return JSON.parse(stdout).map(({ type, user }) => `${type} ${user.username}`);
    },
  };
}

test.each(["discord", "slack", "ntfy"])("%s gets a summary that it takes", async (format) => {
  const { run, service } = await watching();
  const { url, shown } = await standIn(format);
  service.as("sample_c").say("sample_a", "private");
  const result = await run(`watch --once --webhook ${url} --webhook-format ${format}`);
  expect(result).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(shown).toEqual(["sample_c (Sample C) sent a message"]);
});

test("--test needs no session, tries once, and says how it went", async () => {
  const { run } = await setUp();
  const { url, got } = await standIn("discord");
  expect(await run(`watch --test --webhook ${url}`)).toEqual(
    refusal(1, /HTTP 400: "Cannot send an empty message".*format/),
  );
  expect(got.map(({ body }) => JSON.parse(body))).toMatchObject([{ type: "test" }]);
  expect(await run(`watch --test --webhook ${url} --webhook-format discord`)).toEqual({
    code: 0,
    stdout: "The test event was delivered.\n",
    stderr: "",
  });
  expect(await run("watch --test")).toEqual(refusal(2, /--exec or --webhook/));
  expect(await run("watch --webhook-format ntfy")).toEqual(refusal(2, /no URL/));
});

test("with --json, what --exec prints goes to stderr", async () => {
  needsUnix();
  const { run, service } = await watching();
  service.as("sample_g").sendRequest("sample_a");
  const { stdout, stderr } = await run(["watch", "--once", "--json", "--exec", "printf ok"]);
  expect(JSON.parse(stdout).summary).toBe("sample_g (Sample G) asked to be friends");
  expect(stderr).toBe("ok");
});

test("a long Retry-After ends --once, and a 410 any watch, each after one post and with the event kept", async () => {
  const { service, hook, got, once, watch, heard } = await watching();
  service.as("sample_g").sendRequest("sample_a");
  Object.assign(hook, { status: 429, headers: { "retry-after": "120" } });
  expect(await once()).toEqual(refusal(1, /429.*120 s.*comes again/));
  Object.assign(hook, { status: 410, headers: {} });
  expect(await watch().ended).toEqual(refusal(1, /410.*no more events.*comes again/));
  hook.status = 204;
  await once();
  expect([got.length, heard()]).toEqual([3, ["request:received sample_g"]]);
});

test("cron tells of each dead session once, and an erase removes the record", async () => {
  const { run, store, hook, once, heard, killSession, signInAs } = await watching();
  killSession();
  expect((await once(" --type message")).code).toBe(4);
  expect(heard()).toEqual([]);
  expect([(await once()).code, (await once()).code]).toEqual([4, 4]);
  expect(heard()).toEqual(["session:ended sample_a"]);
  expect(hook.taken[0].summary).toMatch(/session of sample_a .*sign in again/);

  await signInAs("sample_a");
  killSession();
  await once(" --type session:ended");
  expect(new Set(hook.taken.map(({ id }) => id)).size).toBe(2);
  expect(await store.keys()).toContain(ENDED);
  await run("logout --force --erase");
  expect(await store.keys()).toEqual([]);
});

test("a dead session's notice outlives a failing hook and a new sign-in", async () => {
  const { service, hook, once, heard, killSession, signInAs } = await watching();
  killSession();
  hook.status = 500;
  expect(await once()).toMatchObject({ code: 4, stderr: expect.stringContaining("HTTP 500") });
  await signInAs("sample_a");
  service.as("sample_g").sendRequest("sample_a");
  hook.status = 204;
  expect([(await once()).code, (await once()).code]).toEqual([0, 0]);
  expect(heard()).toEqual(["session:ended sample_a", "request:received sample_g"]);
});

test("--type session:ended alone leaves the other events waiting", async () => {
  const { service, once, heard } = await watching();
  service.as("sample_g").sendRequest("sample_a");
  expect([(await once(" --type session:ended")).code, heard()]).toEqual([0, []]);
  await once();
  expect(heard()).toEqual(["request:received sample_g"]);
});

test("a running watch whose hook is down takes up a new session, and then tells of the old", async () => {
  const { service, hook, got, watch, heard, killSession, signInAs, history } = await watching();
  hook.status = 503;
  killSession();
  const running = watch();
  await until(() => got.length > 0);
  service.as("sample_g").sendRequest("sample_a");
  await signInAs("sample_a");
  await running.shows("going on with the new session", "stderr");
  await until(async () => (await history()).includes("request:received sample_g"));
  hook.status = 204;
  await until(() => heard().length === 2);
  expect(heard()).toEqual(["session:ended sample_a", "request:received sample_g"]);
});

test("a session that dies during a long Retry-After is told of, and the next one is recorded", async () => {
  const { service, hook, got, watch, killSession, signInAs, history } = await watching();
  Object.assign(hook, { status: 429, headers: { "retry-after": "3600" } });
  service.as("sample_b").unfriend("sample_a");
  const running = watch();
  await until(() => got.length > 0);
  killSession();
  await running.shows("Waiting for a new session", "stderr");
  await signInAs("sample_a");
  service.as("sample_g").sendRequest("sample_a");
  await until(async () => (await history()).includes("request:received sample_g"));
  expect(got).toHaveLength(1);
});

test("a message names its group, and a sender who is no friend", async () => {
  const { service, hook, once } = await watching();
  const stranger = service.as("sample_g");
  stranger.say(stranger.createGroup(["sample_a", "sample_c"], { title: "Book club" }), "private");
  await once();
  expect(hook.taken.map(({ summary }) => summary)).toEqual([
    "sample_g (Sample G) sent a message in Book club",
  ]);
});

test("changes that come and go while the hook is down for 7 s all arrive, in order", async () => {
  const { service, hook, got, watch, heard } = await watching();
  const [a, b, g] = ["sample_a", "sample_b", "sample_g"].map((name) => service.as(name));
  /** Waits for a sync that began after the change, and for the next, which shows that it has ended. */
  const polled = async (_change) => {
    const before = service.count("SyncFriendData");
    await until(() => service.count("SyncFriendData") >= before + 2);
  };
  hook.status = 503;
  service.as("sample_e").cancelRequest("sample_a");
  watch();
  await until(() => got.length > 0);
  const outage = setTimeout(7000);
  await polled(g.sendRequest("sample_a"));
  await polled(g.cancelRequest("sample_a"));
  await polled(b.unfriend("sample_a"));
  b.sendRequest("sample_a");
  await polled(a.acceptRequest("sample_b"));
  await outage;
  hook.status = 204;
  await until(() => heard().includes("friend:added sample_b"));
  expect(heard()).toEqual([
    "request:cancelled sample_e",
    "request:received sample_g",
    "request:cancelled sample_g",
    "friend:removed sample_b",
    "friend:added sample_b",
  ]);
});

test.each(["", " --live"])(
  "a receiver that never recovers does not stop the history%s",
  async (live) => {
    const { service, hook, got, watch, history } = await watching();
    hook.status = 500;
    service.as("sample_c").say("sample_a", "stuck");
    watch(live);
    await until(() => got.length > 0);
    service.as("sample_g").sendRequest("sample_a");
    await until(async () => (await history()).includes("request:received sample_g"));
    service.as("sample_g").cancelRequest("sample_a");
    await until(async () => (await history()).includes("request:cancelled sample_g"));
    expect(new Set(got.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  },
);

test("nor under --once, where a message can fail before the friends are read", async () => {
  const { service, hook, once, history } = await watching();
  hook.status = 410;
  service.as("sample_c").say("sample_a", "stuck");
  service.as("sample_g").sendRequest("sample_a");
  service.failNext("SyncFriendData", { type: "delay", ms: 1500 });
  expect((await once()).code).toBe(1);
  expect(await history()).toEqual(["request:received sample_g"]);
});

test.each(["", " --live"])(
  "after an erase, watch%s goes on as the next account, and says so",
  async (live) => {
    const { run, service, store, watch, heard, signInAs } = await watching();
    service.as("sample_c").say("sample_a", "first");
    const running = watch(live);
    await until(() => heard().length === 1);
    expect((await run("logout --force --erase")).code).toBe(0);
    await until(() => heard().length === 2);
    expect(await store.keys()).toEqual([]);

    await signInAs("sample_b");
    await running.shows("going on as sample_b", "stderr");
    await until(() => service.count("SyncFriendData", "sample_b") >= 2);
    service.as("sample_g").sendRequest("sample_b");
    await until(() => heard().length === 3);
    expect(heard()).toEqual([
      "message sample_c",
      "session:ended sample_a",
      "request:received sample_g",
    ]);
  },
);

test("a watch goes on as an account that took the store over between two polls", async () => {
  const { service, store, start } = await watching();
  const running = start("watch --interval 1");
  await until(() => service.count("SyncFriendData", "sample_a") >= 3);
  const dataStore = new MemoryDataStore();
  const other = new SnapcapClient({
    dataStore,
    browser: { userAgent: USER_AGENT },
    emulator: service.url,
  });
  await other.importSession(service.session("sample_b"), { verify: true });
  await store.set("cookie_jar", await dataStore.get("cookie_jar"));

  await until(() => service.count("SyncFriendData", "sample_b") >= 2);
  service.as("sample_g").sendRequest("sample_b");
  await running.shows("request:received\tsample_g");
  expect(running.seen.stderr).toBe("snapcap: going on as sample_b.\n");
});

// The bundle holds only parts of undici, so the package's own tests of proxies do not cover it.
test("the built command hands an http:// webhook to a proxy that opens no tunnel", async () => {
  const { run } = await setUp();
  const { host, got } = await receiver();
  const env = { HTTP_PROXY: `token@${host}` };
  expect((await run("watch --test --webhook http://hooks.invalid/x", { env })).code).toBe(0);
  const headers = { "proxy-authorization": `Basic ${btoa("token:")}` };
  expect(got).toMatchObject([{ method: "POST", url: "http://hooks.invalid/x", headers }]);
});
