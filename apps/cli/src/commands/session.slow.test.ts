import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test } from "vitest";
import { refusal, setUp, signedIn, USER_AGENT } from "../../test/command.ts";
import { rememberedUserAgent, SETTINGS_KEY } from "../store/settings.ts";

test("an import says who it is, and whoami then knows the store and the user agent", async () => {
  const { run, cookieFile, home, requests, service } = await setUp();
  const env = { SNAPCAP_STORE: "", XDG_CONFIG_HOME: home };
  const args = ["session", "import", await cookieFile(), "--user-agent", "'Pasted/2.0' "];
  expect(await run([...args, "--profile", "second"], { env })).toEqual({
    code: 0,
    stdout: "Signed in as sample_a (Sample A).\n",
    stderr: "",
  });
  expect(requests()).toEqual(["mint", "whoami"]);

  const facts = JSON.parse((await run("whoami --json --profile second", { env })).stdout);
  expect(facts).toMatchObject({ userId: service.as("sample_a").userId, userAgent: "Pasted/2.0" });
  expect(facts.store).toMatch(new RegExp(`^${home}.*snapcap.second\\.json$`));
  needsUnix();
  expect((await stat(facts.store)).mode & 0o777).toBe(0o600);
  expect((await run("whoami", { env })).code).toBe(4);
});

test("an export is private, and comes back in through stdin", async () => {
  needsUnix();
  const { run, home } = await signedIn();
  expect(await run("session export -o out.json")).toEqual({ code: 0, stdout: "", stderr: "" });
  expect((await stat(join(home, "out.json"))).mode & 0o777).toBe(0o600);
  const input = await readFile(join(home, "out.json"));
  const { stdout } = await run("session import - --store other.json --user-agent A --json", {
    input,
  });
  expect(JSON.parse(stdout).username).toBe("sample_a");
});

test.each([
  ["dead", 4, /did not accept/, (service) => service.revokeSession("sample_b")],
  ["of another account", 1, /another account.*--profile/, () => {}],
  [
    "unchecked",
    1,
    /HTTP 500/,
    (service) => service.failNext("mint", { type: "http", status: 500 }),
  ],
])("an import that is %s leaves the store as it was", async (_, code, pattern, spoil) => {
  const { run, cookieFile, service, store } = await signedIn();
  const [file, before] = [await cookieFile("sample_b"), await store.get("cookie_jar")];
  spoil(service);
  expect(await run(`session import ${file} --user-agent Other/2`)).toEqual(refusal(code, pattern));
  expect(await rememberedUserAgent(store)).toBe(USER_AGENT);
  expect(await store.get("cookie_jar")).toEqual(before);
});

test("a dead first import leaves nothing behind", async () => {
  const { run, cookieFile, service, store } = await setUp();
  const file = await cookieFile();
  service.revokeSession("sample_a");
  expect((await run(`session import ${file} --user-agent A`)).code).toBe(4);
  expect(await store.keys()).toEqual([]);
});

test("an import names what is missing, the session before the user agent", async () => {
  needsUnix();
  const { run, cookieFile, store } = await setUp();
  const [noAgent, noSession, noFile, pasted, endless] = await Promise.all([
    run(`session import ${await cookieFile()}`),
    run("session import -", { input: "Cookie: _scid=1" }),
    run("session import missing.txt"),
    run("session import __Host-sc-a-auth-session=secret"),
    run("session import /dev/zero"),
  ]);
  expect(noAgent).toEqual(refusal(2, /--user-agent/));
  expect(noSession).toEqual(refusal(4, /session cookie .* is missing/));
  expect(noFile).toEqual(refusal(2, /"missing.txt".*ENOENT/));
  expect(pasted).toEqual(refusal(2, /^snapcap: The argument could not be read/));
  expect(endless).toEqual(refusal(1, /16 MiB/));
  expect(await store.keys()).toEqual([]);
});

test("a store that a program filled needs no user agent", async () => {
  const { run, store } = await signedIn();
  await store.delete(SETTINGS_KEY);
  expect((await run("whoami")).stdout).toContain(`user agent\t${USER_AGENT}\n`);
});

test("a store that the first release's SDK filled needs the user agent once", async () => {
  const { run, signIn, store } = await setUp();
  await signIn({ remember: false });
  expect(await run("whoami")).toEqual(refusal(2, /--user-agent/));
  expect((await run("whoami --user-agent First/1")).stdout).toContain("user agent\tFirst/1\n");
  expect((await run("whoami --user-agent Other/2")).stdout).toContain("user agent\tOther/2\n");
  expect(await rememberedUserAgent(store)).toBe("First/1");
});

test("opens the first release's settings, and refuses newer ones untouched", async () => {
  const { run, store, cookieFile } = await signedIn();
  const fixture = await readFile(new URL("../../test/fixtures/settings-v1.json", import.meta.url));
  await store.set("local_snapcap:cli", fixture);
  expect((await run("whoami")).stdout).toContain("Sample/1.0 (kept since the first release)");

  const newer = new TextEncoder().encode('{"version":2}');
  await store.set(SETTINGS_KEY, newer);
  expect(await run(`session import ${await cookieFile()} --user-agent A`)).toEqual(
    refusal(1, /newer snapcap/),
  );
  expect(await store.get(SETTINGS_KEY)).toEqual(newer);
});

test("a session that the service ended is 4", async () => {
  const { run, service } = await signedIn();
  service.revokeSession("sample_a");
  expect(await run("friends list")).toEqual(refusal(4, /snapcap login/));
});

test("logout warns of the browser, ends the session, and is safe to repeat", async () => {
  const { run, requests, store } = await signedIn();
  const stderr = expect.stringContaining("also signs out the browser");
  expect(await run("logout")).toEqual({ code: 0, stdout: "Logged out.\n", stderr });
  expect(await store.get("cookie_jar")).toBeUndefined();
  expect(await run("logout")).toMatchObject({ code: 0, stdout: "There is no session to end.\n" });
  expect(requests()).toEqual(["logout"]);
});

test("logout keeps a session that the service was not told of, unless forced", async () => {
  const { run, service, store } = await signedIn();
  service.failNext("logout", { type: "http", status: 500 }, { times: 2 });
  expect(await run("logout")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(await store.get("cookie_jar")).toBeDefined();
  expect((await run("logout --force")).stdout).toContain("could not be told");
  expect(await store.get("cookie_jar")).toBeUndefined();
});

test("a damaged session says how to clear it, and that works", async () => {
  const { run, store } = await signedIn();
  await store.set("cookie_jar", Buffer.from("{"));
  expect(await run("whoami")).toEqual(refusal(1, /damaged.*snapcap logout --force/));
  expect((await run("logout --force")).code).toBe(0);
  expect(await store.get("cookie_jar")).toBeUndefined();
});

test("only a session that can be sent needs a user agent to be ended", async () => {
  const { run, store, signIn, requests } = await setUp();
  await signIn({ remember: false });
  expect(await run("logout --force")).toEqual(refusal(2, /--user-agent/));
  await store.set("cookie_jar", Buffer.from("{"));
  expect((await run("logout --force")).code).toBe(0);
  expect([await store.get("cookie_jar"), requests()]).toEqual([undefined, []]);
});
