import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { FileDataStore } from "@snapcap/native";
import { createHost } from "@snapcap/tenants";
import { startSamples } from "@snapcap/tenants/runner";
import { expect, onTestFinished, test, vi } from "vitest";
import { needsUnix } from "../../../tooling/src/unix.ts";

const main = fileURLToPath(new URL("../bin.js", import.meta.url));
const until = (check) => vi.waitFor(check, { timeout: 50_000, interval: 20 });
const eventsIn = (stdout) => (stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line));

function start(args, env = {}) {
  let child;
  const ended = new Promise((resolve) => {
    const done = (_error, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr });
    child = execFile(process.execPath, [main, ...args], { env: { ...process.env, ...env } }, done);
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return Object.assign(ended, { child });
}

async function setUp(names, rules = []) {
  const samples = await startSamples(names);
  onTestFinished(samples.close);
  const rulesFile = join(samples.folder, "rules.json");
  await writeFile(rulesFile, JSON.stringify(rules));
  const run = (args, env) =>
    start([samples.tenantsFile, "--rules", rulesFile, ...args], {
      SNAPCAP_EMULATOR: samples.service.url,
      ...env,
    });
  return { ...samples, run };
}

test("with no arguments, shows events on the emulator and ends", async () => {
  const { status, stdout, stderr } = await start([]);
  expect(status).toBe(0);
  expect(stderr).toContain("5 ok, 0 failed");
  expect(stderr).toMatch(/│ sample_a +│ sample_a +│ +4 │ +1 │ +3 │ ok/);
  expect(eventsIn(stdout)).toContainEqual(
    expect.objectContaining({ version: 1, tenant: "sample_b", type: "request:received" }),
  );
});

test("serves the others when tenants fail, each in its own way, and exits with 1", async () => {
  const { service, folder, run } = await setUp([..."abcdefg"].map((c) => `sample_${c}`));
  service.revokeSession("sample_a");
  await rm(join(folder, "sample_b.txt"));
  await writeFile(join(folder, "sample_c.txt"), service.session("sample_g"));
  await writeFile(join(folder, "sample_d.json"), "[]");
  service.failNext("SyncFriendData", { type: "garbage" }, { account: "sample_e" });

  const { status, stderr } = await run(["--once", "--concurrency", "1", "--stores", folder]);
  expect(status).toBe(1);
  expect([...stderr.matchAll(/│ (\w+) +│\n/g)].map(([, cell]) => cell)).toEqual([
    ...["Status", "sign_in_required", "config", "wrong_account", "store", "protocol", "ok", "ok"],
  ]);
  expect(stderr).toContain("2 ok, 5 failed");
  expect(stderr).not.toMatch(/sample-(session|bearer)/);
});

test("takes a new cookie file when the stored session has died, and misses no event", async () => {
  const { service, folder, run } = await setUp(["sample_a"]);
  await run(["--once"]);
  service.revokeSession("sample_a");
  service.as("sample_g").rename("\u202e\x9b2J");
  service.as("sample_g").sendRequest("sample_a");
  expect((await run(["--once"])).status).toBe(1);

  await writeFile(join(folder, "sample_a.txt"), service.session("sample_a"));
  const { status, stdout } = await run(["--once"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^[ -~\n]+$/);
  expect(eventsIn(stdout)[0].payload.fromDisplayName).toBe("\u202e\x9b2J");
});

test("polls on past a dead tenant and a passing fault, and stops on SIGTERM", async () => {
  needsUnix();
  const { service, run } = await setUp(["sample_a", "sample_b"]);
  service.revokeSession("sample_a");
  service.failNext("SyncFriendData", { type: "garbage" });
  const running = run(["--interval-ms", "20", "--concurrency", "1"]);
  await until(() => expect(service.count("SyncFriendData", "sample_b")).toBeGreaterThan(10));
  running.child.kill("SIGTERM");
  const { status, stderr } = await running;
  expect(stderr).toContain("1 ok, 1 failed");
  expect(status).toBe(1);
  expect(service.count("mint")).toBe(2);
});

test("starts no more tenants at once than it may, and scales polling to the rules", async () => {
  needsUnix();
  const names = ["sample_a", "sample_b", "sample_c", "sample_d"];
  const { service, run } = await setUp(names, [{ match: "/AtlasGw/", minIntervalMs: 100 }]);
  const holds = [service.holdNext("SyncFriendData"), service.holdNext("SyncFriendData")];
  const running = run(["--concurrency", "2", "--interval-ms", "1"]);
  await Promise.all(holds.map(({ arrived }) => arrived));
  expect(service.count("mint")).toBe(2);
  running.child.kill("SIGINT");
  const { status, stderr } = await running;
  expect(stderr).toMatch(/every 0\.5 s.*0 ok, 0 failed, 4 not reached/s);
  expect(status).toBe(0);
});

test("ends quietly when its reader has gone, and prints the event next time", async () => {
  const { service, run } = await setUp(["sample_a"]);
  await run(["--once"]);
  service.as("sample_g").sendRequest("sample_a");
  const running = run([]);
  running.child.stdout.destroy();
  expect(await running).toMatchObject({ status: 0, stderr: expect.not.stringContaining("EPIPE") });
  expect(eventsIn((await run(["--once"])).stdout)[0].type).toBe("request:received");
});

test.skipIf(process.platform !== "linux")(
  "repeats an event that a full disk cut short, on a line of its own",
  async () => {
    const { service, folder, tenantsFile, run } = await setUp(["sample_a"]);
    await run(["--once"]);
    service.as("sample_g").sendRequest("sample_a");
    // The limit on a file's size is 1 MiB, which leaves room for 40 bytes of the event.
    const output = join(folder, "events.jsonl");
    await writeFile(output, "\n".repeat(2 ** 20 - 40));
    const append = (blocks) => {
      const script = `trap '' XFSZ; ulimit -f ${blocks}; exec "$@" >> "$0"`;
      const args = [main, tenantsFile, "--once", "--rules", join(folder, "rules.json")];
      const env = { ...process.env, SNAPCAP_EMULATOR: service.url };
      return promisify(execFile)("bash", ["-c", script, output, process.execPath, ...args], {
        env,
      });
    };
    await expect(append(1024)).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining("EFBIG"),
    });
    await append("unlimited");
    const [torn, ...whole] = (await readFile(output, "utf8")).trim().split("\n");
    expect(torn).toHaveLength(39);
    expect(whole.map((line) => JSON.parse(line).type)).toEqual(["request:received", "change"]);
  },
);

test("takes tenants from a registry, and posts and prints the types asked for", async () => {
  const { service, folder } = await setUp([]);
  const registry = join(folder, "registry.json");
  const host = createHost({
    store: (id) => new FileDataStore(join(folder, ".snapcap", `${id}.json`)),
    registry: new FileDataStore(registry),
    onEvent() {},
    emulator: service.url,
  });
  await host.add({ id: "a", userAgent: "Sample", session: service.session("sample_a") });
  await host.run({ once: true });
  service.as("sample_g").sendRequest("sample_a");
  service.as("sample_b").say("sample_a", "hello");
  const [posts, statuses] = [[], [500, 204]];
  const hook = createServer(async (request, response) => {
    posts.push(await json(request));
    response.writeHead(statuses.shift()).end();
  });
  await once(hook.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void hook.close());
  const args = ["--registry", registry, "--once", "--type", "message"];
  args.push("--webhook", `http://127.0.0.1:${hook.address().port}`);

  const env = { SNAPCAP_EMULATOR: service.url };
  expect(await start(args, env)).toMatchObject({ status: 1, stdout: "" });
  const { status, stdout } = await start(args, env);
  expect([status, posts]).toEqual([0, [...eventsIn(stdout), ...eventsIn(stdout)]]);
  expect(posts[0]).toMatchObject({ version: 1, tenant: "a", type: "message" });
});

test("posts a tenant's summary in a service's format, and stops at a 410 with the event kept", async () => {
  const { service, run } = await setUp(["sample_a"]);
  await run(["--once"]);
  service.as("sample_g").sendRequest("sample_a");
  const [posts, statuses] = [[], [410, 200]];
  const hook = createServer(async (request, response) => {
    posts.push((await json(request)).text);
    response.writeHead(statuses.shift()).end("channel_is_archived");
  });
  await once(hook.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void hook.close());
  const args = ["--webhook", `http://127.0.0.1:${hook.address().port}`, "--webhook-format=slack"];

  const gone = await run(args);
  expect([gone.status, gone.stdout]).toEqual([2, ""]);
  expect(gone.stderr).toMatch(/HTTP 410: "channel_is_archived".*\n$/);
  expect((await run([...args, "--once"])).status).toBe(0);
  expect(posts).toEqual(Array(2).fill("sample_a: sample_g (Sample G) asked to be friends"));
});

test("ends with 1 once every tenant of its file needs a new session", async () => {
  const { service, run } = await setUp(["sample_a"]);
  service.revokeSession("sample_a");
  const { status, stderr } = await run([]);
  expect(stderr).toMatch(/sample_a: sign_in_required.*0 ok, 1 failed/s);
  expect(status).toBe(1);
});

test("encrypts the stores, and opens them under an old key but not a wrong one or none", async () => {
  const { folder, run } = await setUp(["sample_a"]);
  const [first, second] = [Buffer.alloc(32, 1), Buffer.alloc(32, 2).toString("base64")];
  await run(["--once"], { SNAPCAP_STORE_KEY: first.toString("hex") });
  const { entries } = JSON.parse(await readFile(join(folder, ".snapcap/sample_a.json"), "utf8"));
  expect(atob(entries.cookie_jar)).toMatch(/^SCE/);

  expect((await run(["--once"], { SNAPCAP_STORE_KEY: second })).stderr).toContain(
    "sample_a: store:",
  );
  expect((await run(["--once"])).stderr).toMatch(/store: .* is encrypted.*SNAPCAP_STORE_KEY/);
  const rotated = { SNAPCAP_STORE_KEY: second, SNAPCAP_STORE_OLD_KEYS: first.toString("base64") };
  expect((await run(["--once"], rotated)).status).toBe(0);
});

test.each([
  [["--concurrency", "0"], {}, [], /--concurrency must be/],
  [[], { SNAPCAP_STORE_KEY: "short" }, [], /SNAPCAP_STORE_KEY must be/],
  [[], {}, [{ match: "", minInterval: 5 }], /rules\[0\]\.minIntervalMs/],
])(
  "exits with 2 and one line on %j %j %j, before any request",
  async (args, env, rules, message) => {
    const { service, run } = await setUp(["sample_a"], rules);
    const { status, stderr } = await run(args, env);
    expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
    expect([status, service.count()]).toEqual([2, 0]);
  },
);
