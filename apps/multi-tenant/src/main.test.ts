import { execFile } from "node:child_process";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { startSamples } from "./index.ts";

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
