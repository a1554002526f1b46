import { chmod, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test } from "vitest";
import { buildBundle } from "../../../../packages/sandbox/test/build-bundle.ts";
import manifest from "../../package.json" with { type: "json" };
import { RUNTIME, setUp, signedIn } from "../../test/command.ts";
import { checkCookies } from "../doctor/local-checks.ts";

const PRIVATE = /sample|snapcap-cli-|[\da-f]{8}-[\da-f]{4}/i;
const statuses = ({ stdout }) =>
  Object.fromEntries(JSON.parse(stdout).checks.map(({ check, status }) => [check, status]));

test("makes every read call, changes nothing, and names nobody", async () => {
  const { run, requests, store, service } = await signedIn();
  service.configure({ rotateCookies: true });
  const [keys, jar] = [await store.keys(), await store.get("cookie_jar")];
  const { code, stdout, stderr } = await run("doctor");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout.match(/^ok /gm)).toHaveLength(12);
  expect(stdout).not.toMatch(PRIVATE);
  expect([...new Set(requests())]).toEqual([
    ...["BatchDeltaSync", "GetSnapchatterPublicInfo", "IncomingFriendSync", "QueryConversations"],
    ...["QueryMessages", "SyncConversations", "SyncFriendData", "mint", "search", "whoami"],
  ]);
  expect(await store.keys()).toEqual(keys);
  expect(await store.get("cookie_jar")).not.toEqual(jar);
});

test("lists the libraries that are built in, with undici at its pinned version", async () => {
  const { run } = await signedIn();
  const undici = manifest.devDependencies.undici;
  expect((await run("doctor")).stdout).toMatch(
    RegExp(`^Built in: .*tldts .*undici ${undici},`, "m"),
  );
  const { builtIn } = JSON.parse((await run("doctor --json")).stdout);
  expect(builtIn).toContainEqual({ name: "undici", version: undici });
});

test("counts the kinds of encryption, and with --live tries the socket", async () => {
  const { run, store, service } = await signedIn();
  const specs = [
    { encrypted: 5 },
    { ownKey: true, text: "sample" },
    { encrypted: 6 },
    { encrypted: 9 },
  ];
  for (const spec of specs) service.as("sample_b").send("sample_a", spec);
  service.failConversation(service.as("sample_d").say("sample_a", "").conversationId);
  const keys = await store.keys();
  const { code, stdout } = await run("doctor --live");
  expect(stdout).toContain("1 conversation could not be read");
  expect(stdout).toContain(
    "3 not encrypted, 1 of kind 2, 1 of kind 5, 2 of kind 6 (chats opened: 1 of 2), 1 of kind 9\n",
  );
  expect(stdout).toMatch(
    /bun/.test(RUNTIME) ? /^warning +live +this runtime/m : /^ok +live +the socket opened/m,
  );
  expect(stdout).not.toMatch(PRIVATE);
  expect([code, await store.keys()]).toEqual([0, keys]);
});

test.skipIf(/bun/.test(RUNTIME))("tells of a refused socket as a warning", async () => {
  const { run, service } = await signedIn();
  service.failNext("socket", { type: "http", status: 403 }, { times: Infinity });
  const { code, stdout } = await run("doctor --live");
  expect(stdout).toMatch(/^warning +live +the service refused the socket, HTTP 403$/m);
  expect([code, service.count("socket")]).toEqual([0, 2]);
});

test("goes on after a failure, without repeating what the service said", async () => {
  needsUnix();
  const { run, service, storePath } = await signedIn();
  await chmod(storePath, 0o644);
  service.failNext("SyncFriendData", { type: "grpc", status: 7, message: "no, sample_a" });
  const result = await run("doctor --json --bundle sample-folder");
  expect(result.code).toBe(1);
  expect(statuses(result)).toMatchObject({
    permissions: "warning",
    friends: "failed",
    history: "ok",
    schema: "failed",
  });
  expect(result.stdout).toContain("/AtlasGw/SyncFriendData HTTP 200, gRPC 7");
  expect(result.stdout + result.stderr).not.toMatch(PRIVATE);
});

test("asks nothing more once the service wants a pause", async () => {
  const { run, service, requests } = await signedIn();
  service.failNext("whoami", { type: "rate_limit", retryAfter: 3600 });
  expect(statuses(await run("doctor --json"))).toMatchObject({
    whoami: "failed",
    search: "skipped",
  });
  expect(requests()).toEqual(["mint", "whoami"]);
});

test("is 4 with no session and 1 with a damaged store, and shows no path", async () => {
  const { run, storePath } = await setUp();
  const empty = await run("doctor");
  expect([empty.code, empty.stdout]).toEqual([4, expect.stringContaining("snapcap login")]);
  await writeFile(storePath, "{");
  const damaged = await run("doctor --json");
  expect([damaged.code, statuses(damaged).store]).toEqual([1, "failed"]);
  expect(Object.values({ ...empty, ...damaged }).join() + empty.stdout).not.toMatch(PRIVATE);
});

test.skipIf(/bun/.test(RUNTIME))(
  "lists how a bundle's schema differs, even with no session",
  async () => {
    const { run } = await setUp();
    const bundle = fileURLToPath(new URL("../../test", import.meta.url));
    const { code, stdout } = await run(["doctor", "--bundle", bundle]);
    expect(code).toBe(4);
    expect(stdout).toMatch(/^failed +schema +1 method and \d+ fields? compared\n/m);
    expect(stdout).toContain("SyncFriendData");
  },
);

test.skipIf(/bun/.test(RUNTIME))("finds no difference in a bundle that matches", async () => {
  const { run, home } = await signedIn();
  const bundle = await buildBundle(join(home, "web-app"));
  const { code, stdout, stderr } = await run(["doctor", "--bundle", bundle]);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^ok +schema +12 methods and \d{2,} fields compared, no difference$/m);
  expect(stdout).not.toMatch(PRIVATE);
});

test.each([
  [undefined, "ok", "has no expiry"],
  [30.5, "ok", "has 30 days left"],
  [1.5, "warning", "has 1 day left"],
  [-1, "warning", "has expired"],
])("a session cookie with %s days to go is %s", (days, status, words) => {
  const expiresAt = days && new Date(days * 86_400_000);
  expect(checkCookies({ expiresAt }, 0)).toMatchObject({
    status,
    detail: expect.stringContaining(words),
  });
});
