import { lstat, readdir, readFile, stat, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { needsUnix } from "@snapcap/tooling/unix";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { refusal, rowsOf, signedIn } from "../../test/command.ts";

const SYNC = ["IncomingFriendSync", "SyncFriendData"];
const HOSTILE = "a\tb\nc\u001b[31m\u202e\u009b";
const crowd = (size) => ({
  accounts: [
    { username: "sample_a", friends: Array.from({ length: size }, (_, n) => `sample_${n}`) },
  ],
});

test("each list is tab-separated lines in a pipe, from one mint and one sync", async () => {
  const { run, service, requests } = await signedIn();
  service.as("sample_a").block("sample_d");
  const row = (letter) => {
    const { userId } = service.as(`sample_${letter}`);
    return [`sample_${letter}`, `Sample ${letter.toUpperCase()}`, userId];
  };
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  for (const [name, rows] of Object.entries({
    list: [
      [...row("b"), time],
      [...row("c"), time],
    ],
    requests: [[...row("e"), time]],
    sent: [row("f")],
    blocked: [row("d")],
  })) {
    expect(rowsOf((await run(`friends ${name}`)).stdout)).toEqual(rows);
    expect(requests()).toEqual([...SYNC, "mint"]);
  }
  expect(rowsOf((await run("friends search Sample G")).stdout)).toEqual([[...row("g"), ""]]);
  expect(requests()).toEqual([...SYNC, "mint", "search"]);
  expect(rowsOf((await run("friends search sample_b")).stdout)).toEqual([[...row("b"), "friend"]]);
});

test("a hostile name is escaped in lines, and unchanged in the SDK's JSON records", async () => {
  const { run, service, client } = await signedIn();
  service.as("sample_b").rename(HOSTILE);
  const lines = await run("friends list");
  expect(rowsOf(lines.stdout)[0][1]).toBe("a\\tb\\nc\\u001b[31m\\u202e\\u009b");
  const json = await run("friends list --json --verbose");
  expect(JSON.parse(json.stdout)).toEqual(JSON.parse(JSON.stringify(await client.friends.list())));
  expect(json.stdout).not.toMatch(/[\u202e\u009b]/);
  expect(json.stderr).toMatch(/\[net\.fetch\.done\] POST .*SyncFriendData -> 200/);
  expect(json.stderr).not.toMatch(/sample-(session|bearer)/);
});

test("a failed sync is an error, and never an empty list", async () => {
  const { run, service } = await signedIn();
  service.failNext("SyncFriendData", { type: "html" });
  expect(await run("friends list --json")).toEqual(refusal(1, /not binary gRPC-Web/));
});

test("a list that is cut off by head ends quietly", async () => {
  const { shell } = await signedIn(crowd(3000));
  const { code, stdout, stderr } = await shell("set -o pipefail; snapcap friends list | head -1");
  expect([code, stderr, rowsOf(stdout).length]).toEqual([0, "", 1]);
});

test("the CSV has a BOM, keeps names whole, and replaces a link's target privately", async () => {
  needsUnix();
  const { run, service, home } = await signedIn();
  service.as("sample_b").rename('山田 "Y", é\n👨‍👩‍👧');
  service.as("sample_c").rename("=1+1");
  service.as("sample_d").rename("007");
  await writeFile(join(home, "real.csv"), "old", { mode: 0o644 });
  await symlink("real.csv", join(home, "link.csv"));
  expect(await run("friends export -o link.csv")).toEqual({ code: 0, stdout: "", stderr: "" });

  const bytes = await readFile(join(home, "real.csv"));
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  const names = parse(bytes, { bom: true, columns: true }).map((row) => row.displayName);
  expect(names).toEqual(['山田 "Y", é\n👨‍👩‍👧', "'=1+1", "'007"]);
  expect((await stat(join(home, "real.csv"))).mode & 0o777).toBe(0o600);
  expect((await lstat(join(home, "link.csv"))).isSymbolicLink()).toBe(true);

  await run("friends export -o friends.json");
  expect(JSON.parse(await readFile(join(home, "friends.json"), "utf8"))[1].displayName).toBe(
    "=1+1",
  );
});

test("an export that cannot be written whole leaves the old file, and no draft", async () => {
  const { shell, home, client } = await signedIn(crowd(300));
  await client.friends.sync();
  await writeFile(join(home, "friends.csv"), "old");
  expect(await shell("ulimit -f 8; snapcap friends export -o friends.csv")).toEqual(
    refusal(1, /"friends.csv" could not be written \(EFBIG\)/),
  );
  expect(await readFile(join(home, "friends.csv"), "utf8")).toBe("old");
  expect((await readdir(home)).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  expect(await shell("ulimit -f 8; snapcap friends export > cut.csv")).toEqual(refusal(1, /EFBIG/));
});

test.each([
  ["/dev/stdout", ">>"],
  ["/dev/fd/3", "3>>"],
])("an export to %s adds to the file that the shell opened", async (path, redirect) => {
  const { shell } = await signedIn();
  const { stdout } = await shell(
    `echo before > log; { snapcap friends export -o ${path}; echo after >> log; } ${redirect} log; cat log`,
  );
  expect(stdout).toMatch(/^before\n.*sample_b.*\nafter\n$/s);
});

test("an export never replaces the store", async () => {
  const { run, store } = await signedIn();
  expect(await run("friends export -o ./store.json")).toEqual(refusal(2, /names the store/));
  expect(await store.get("cookie_jar")).toBeDefined();
});

test("add finds a stranger by search, in any case, and an id costs no look-up", async () => {
  const { run, service, requests } = await signedIn();
  const { userId } = service.as("sample_g");
  expect((await run("friends add @SAMPLE_G")).stdout).toContain("request to sample_g (Sample G).");
  expect(requests()).toEqual(["AddFriends", ...SYNC, "mint", "search"]);
  expect(service.graph("sample_a").sent).toContain(userId);

  const { stdout } = await run(`friends block ${userId.toUpperCase()} --yes --json`);
  expect(JSON.parse(stdout)).toEqual({ action: "block", userId });
  expect(requests()).toEqual(["BlockFriends", "mint"]);

  expect((await run("friends unblock sample_g")).code).toBe(0);
  expect(requests()).toEqual([...SYNC, "UnblockFriends", "mint"]);
  expect(service.graph("sample_a").blocked).toEqual([]);

  expect(await run(`friends unblock ${userId}`)).toMatchObject({
    code: 0,
    stdout: `${userId} is not blocked. Nothing was changed.\n`,
  });
  expect(requests()).toEqual([...SYNC, "mint"]);
});

test("accept and reject answer only a request that waits", async () => {
  const { run, service } = await signedIn();
  const [e, g] = [service.as("sample_e"), service.as("sample_g")];
  expect(await run(`friends accept ${g.userId}`)).toEqual(refusal(1, /No request from/));
  expect(service.count("AddFriends")).toBe(0);

  g.sendRequest("sample_a");
  expect((await run("friends accept sample_e")).code).toBe(0);
  expect((await run("friends reject sample_g")).code).toBe(0);
  expect(service.graph("sample_a").received).toEqual([]);
  expect(service.graph("sample_a").mutuals).toContain(e.userId);
  expect(service.graph("sample_a").mutuals).not.toContain(g.userId);
});

test("a near match is listed and never taken, and so are two exact ones", async () => {
  const accounts = ["sample_a", "sample_long", "sample_twin", "Sample_Twin"];
  const { run, service } = await signedIn({ accounts: accounts.map((username) => ({ username })) });
  expect(await run("friends add sample_lon")).toEqual(refusal(1, /Nobody.*matches sample_long /));
  const { stderr } = await run("friends add sample_twin");
  expect(stderr).toContain("ambiguous");
  for (const name of accounts.slice(2)) expect(stderr).toContain(service.as(name).userId);
  expect(service.count("AddFriends")).toBe(0);
});

test("a refusal names the user and the reason, and is not tried again", async () => {
  const { run, service } = await signedIn();
  service.failNext("AddFriends", { type: "refuse", reason: "too_many_adds_today" });
  expect(await run("friends add sample_g")).toEqual(
    refusal(1, /refused to add sample_g \(Sample G\): too_many_adds_today/),
  );
  expect(service.count("AddFriends")).toBe(1);
});

test("block with no terminal and no --yes is a usage error, whatever stdin says", async () => {
  const { run, requests } = await signedIn();
  expect(await run("friends block sample_b", { input: "y\n" })).toEqual(refusal(2, /--yes/));
  expect(requests()).toEqual([]);
});

test("adding someone whose request is waiting says that it accepted the request", async () => {
  const { run, service } = await signedIn();
  const { stdout } = await run("friends add sample_e");
  expect(stdout).toBe("Accepted the request of sample_e (Sample E).\n");
  expect(service.graph("sample_a").mutuals).toContain(service.as("sample_e").userId);
});

test.each([false, true])(
  "a change that the service acknowledges and ignores is no success (empty reply: %s)",
  async (emptyMutationReplies) => {
    const { run, service } = await signedIn({ ignoreMutations: true, emptyMutationReplies });
    service.as("sample_a").block("sample_d");
    const changes = ["block sample_b -y", "unblock sample_d", "add sample_g", "accept sample_e"];
    // A reply that lists a rejection as done has no field that could show otherwise.
    if (emptyMutationReplies) changes.push("reject sample_e");
    for (const change of changes) {
      expect(await run(`friends ${change}`)).toEqual(
        refusal(1, /Sample .\).* in the Snapchat app/),
      );
    }
  },
);

test("an accept that comes too late says that it sent a request", async () => {
  const { start, service } = await signedIn();
  const hold = service.holdNext("IncomingFriendSync");
  const { ended } = start("friends accept sample_e");
  await hold.arrived;
  service.as("sample_e").cancelRequest("sample_a");
  hold.release();
  expect((await ended).stdout).toBe(
    "Their request was gone, so this sent a friend request to sample_e (Sample E).\n",
  );
});

test("your own username is not taken for a misspelling", async () => {
  const { run } = await signedIn();
  expect(await run("friends add sample_a")).toEqual(refusal(1, /is your own account/));
});
