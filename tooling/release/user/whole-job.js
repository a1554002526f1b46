// What a person does with the installed command, on any system. It runs in a folder under its `app/`.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { open, readdir, readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { FileDataStore } from "@snapcap/native";
import { dataStoreChecks, startEmulator } from "@snapcap/native/testing";

const DOWNLOADS = ["mydata~1735689600000.zip", "mydata~1767225600000.zip"];
const service = await startEmulator();
after(() => service.close());
await writeFile("rules.json", '[{ "match": "/AtlasGw/", "minIntervalMs": 200 }]');
const home = resolve("Zoë's home");
const env = { ...process.env, HOME: home, APPDATA: home, XDG_CONFIG_HOME: home };
Object.assign(env, { SNAPCAP_EMULATOR: service.url, SNAPCAP_RULES: "rules.json" });

const node = (...args) => promisify(execFile)(process.execPath, args, { env });
const snapcap = async (line, ...more) =>
  (await node("../../main.js", ...line.split(" "), ...more)).stdout;
const namesIn = async (file) => (await readFile(file, "utf8")).match(/sample_[b-z]/g).join();

test("imports a session, and exports friends twice to one file", async () => {
  await writeFile("cookies.txt", service.session("sample_a"));
  await snapcap("session import cookies.txt --user-agent Sample/1.0");
  await snapcap("friends export --output amigos-é.csv");
  assert.equal(await namesIn("amigos-é.csv"), "sample_b,sample_c,sample_d");
  await snapcap("friends accept sample_e");
  await snapcap("friends export --output amigos-é.csv");
  assert.equal(await namesIn("amigos-é.csv"), "sample_b,sample_c,sample_d,sample_e");
});

if (process.platform === "win32") {
  test("says to close a file that another program has open", async () => {
    const file = await open("amigos-é.csv");
    await assert.rejects(snapcap("friends export --output amigos-é.csv"), /Close the program/);
    setTimeout(() => file.close(), 2000);
    await snapcap("friends export --output amigos-é.csv");
  });
}

test("hands a new message to a hook", async () => {
  const hook = `"${process.execPath}" -e "process.stdin.pipe(fs.createWriteStream('event.json'))"`;
  await snapcap("watch --once --exec", hook);
  service.as("sample_b").say("sample_a", "¿Qué tal? 😀");
  await snapcap("watch --once --exec", hook);
  assert.match(await readFile("event.json", "utf8"), /¿Qué tal\? 😀/);
});

test("runs two commands at once on one profile", async () => {
  await Promise.all(["sample_c", "sample_d"].map((user) => snapcap("friends block --yes", user)));
  await snapcap("friends export --output amigos-é.csv");
  assert.equal(await namesIn("amigos-é.csv"), "sample_b,sample_e");
});

test("adds two downloads to an archive, and reads a chat from it", async () => {
  for (const zip of DOWNLOADS) await snapcap("archive add", zip);
  await snapcap("archive check");
  const chat = await snapcap("conversations export --from snapchat-archive --json", "Sample B");
  const messages = JSON.parse(chat).map(({ text, media }) => [text, media.length]);
  assert.deepEqual(Object.fromEntries(messages), { "¿Picnic?": 1, "Again this year?": 1 });
});

test("exports Memories", async () => {
  // Wine 8 lacks a DLL that sharp needs to draw a caption.
  const flags = process.env.WINEPREFIX ? ["--no-captions"] : [];
  const said = await snapcap(
    "memories export --from snapchat-archive --to fotos-é --json",
    ...flags,
  );
  assert.equal(JSON.parse(said).written, 2);
});

test("has Playwright, with which `login` tries to start a browser", async () => {
  env.DISPLAY = "none";
  await assert.rejects(snapcap("login --profile new --browser", process.execPath), /did not start/);
});

test("erases everything", async () => {
  await snapcap("logout --erase --yes");
  for (const file of await readdir(home, { recursive: true })) {
    if (file.endsWith(".json"))
      assert.deepEqual(await new FileDataStore(resolve(home, file)).keys(), []);
  }
  await assert.rejects(snapcap("friends list --offline"), { code: 4 });
});

for (const { name, run } of dataStoreChecks((name) => new FileDataStore(`stores/${name}.json`))) {
  test(`the file store ${name}`, async () => assert.equal(await run(), "passed"));
}
