import { copyFile, mkdir, readdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { EncryptedDataStore, FileDataStore } from "@snapcap/native";
import { expect, test } from "vitest";
import { hasTerminal, signedIn } from "../../test/command.ts";

test.runIf(process.platform === "linux")(
  "profiles lists each, past one that does not open, and sends nothing",
  async () => {
    const { run, home, client, storePath, requests } = await signedIn();
    await client.friends.sync();
    const path = (name) => join(home, "snapcap", name);
    await mkdir(dirname(path("x")));
    await copyFile(storePath, path("mine.json"));
    await writeFile(path("cut.json"), '{"cut');
    await writeFile(path("no profile.json"), "");
    const sealed = new EncryptedDataStore(new FileDataStore(path("sealed.json")), {
      key: Buffer.alloc(32, 1),
    });
    await sealed.set("cookie_jar", Buffer.from("{}"));
    requests();

    const env = { SNAPCAP_STORE: "", XDG_CONFIG_HOME: home };
    const { code, stdout, stderr } = await run("profiles --json", { env });
    expect(JSON.parse(stdout)).toMatchObject([
      { profile: "cut", session: "unreadable" },
      {
        profile: "mine",
        session: "stored",
        username: "sample_a",
        syncedAt: expect.stringMatching(/Z$/),
      },
      { profile: "sealed", session: "locked" },
    ]);
    expect([code, stderr, requests()]).toEqual([
      0,
      expect.stringMatching(/^snapcap: warning: cut: /),
      [],
    ]);
  },
);

test("logout --erase leaves nothing of ours, the command's own records included", async () => {
  const { run, store, service, home } = await signedIn();
  await store.set("theirs", Buffer.from("x"));
  await run("watch --once", { env: { SNAPCAP_RULES: "" } });
  const before = await store.keys();
  expect(before).toContain("local_snapcap:cli");
  expect((await readdir(home)).sort()).toEqual(["store.json", "store.json.throttle"]);

  service.failNext("logout", { type: "http", status: 500 });
  expect([(await run("logout --erase")).code, await store.keys()]).toEqual([1, before]);
  const { stdout } = await run("logout --erase --json");
  expect([JSON.parse(stdout), await store.keys()]).toEqual([
    { outcome: "ended", erased: true },
    ["theirs"],
  ]);
  expect(await readdir(home)).toEqual(["store.json"]);
});

test("logout --erase works after a logout too", async () => {
  const { run, store, client } = await signedIn();
  await client.friends.sync();
  await client.logout();
  expect((await run("logout --erase")).stdout).toMatch(/no session to end\. Erased/);
  expect(await store.keys()).toEqual([]);
});

test("a profile is listed after a logout, and no longer once it is erased", async () => {
  const { run, client } = await signedIn();
  await client.logout();
  expect(JSON.parse((await run("profiles --json")).stdout)).toMatchObject([{ session: "none" }]);
  await run("logout --erase");
  expect(JSON.parse((await run("profiles --json")).stdout)).toEqual([]);
});

test("logout --erase on a mistyped profile does not claim to have erased it", async () => {
  const { run } = await signedIn();
  const { stdout } = await run("logout --erase --profile tpyo", { env: { SNAPCAP_STORE: "" } });
  expect(stdout).toBe("There is no session to end. This profile has nothing to erase.\n");
});

test.runIf(hasTerminal)("logout --erase says that the emptied file is left", async () => {
  const { terminal, storePath } = await signedIn();
  const { stdout } = await terminal("logout --erase --yes").ended;
  expect(stdout).toContain(`${storePath} is now an empty store.`);
});
