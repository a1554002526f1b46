// Kills, a full disk and a second writer. The children run the built package.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folderOf, message, refused } from "../../my-data/test/downloads.ts";
import { hasMediaTools, photo, timedZip } from "../../my-data/test/media.ts";
import {
  account,
  chats,
  friends,
  newFolder,
  textsIn,
  tree,
  YEAR,
  zipPath,
} from "../test/archives.ts";
import { addToArchive, checkArchive } from "./index.ts";
import { withWriter } from "./writer.ts";

vi.setConfig({ testTimeout: 240_000 });

const ADDER = fileURLToPath(new URL("../test/adder.js", import.meta.url));
/** Runs a script with a small disk of its own at $1, which no other process sees. */
const onSmallDisk = (size, script, ...args) => [
  "unshare",
  [
    "-rm",
    "sh",
    "-ec",
    `mount -t tmpfs -o size=${size} disk "$1"; ${script}`,
    "sh",
    folderOf(),
    ...args,
  ],
  { encoding: "utf8" },
];
const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "disk", "/mnt"]).status === 0;

/** Messages and photos `from` to `to`, in ten chats. */
function download(day, from, to) {
  const [lists, files] = [{}, {}];
  for (let n = from; n < to; n++) {
    lists[`sample_${n % 10}`] ??= [];
    lists[`sample_${n % 10}`].unshift(
      message("sample_a", n, `text ${n}`, { "Media IDs": `b~${n}` }),
    );
    const bytes = Buffer.concat([photo(1), Buffer.alloc(50_000, `${n} `)]);
    files[`chat_media/2025-01-01_b~${n}.jpg`] = { bytes, time: YEAR + n * 1000 };
  }
  return timedZip(
    { ...account(), ...friends(`sample_${day}`), ...chats(lists), ...files },
    zipPath(day),
  );
}

/** An archive of one download, a later download, and what adding that must come to. */
async function setUp() {
  const [held, first, later] = [newFolder(), download(1, 0, 20), download(2, 10, 60)];
  await addToArchive(held, first);
  const copy = () => {
    const folder = newFolder();
    cpSync(held, folder, { recursive: true });
    return folder;
  };
  const finished = copy();
  await addToArchive(finished, later);
  const texts = await textsIn(held);
  async function expectToSurvive(folder) {
    expect(await textsIn(folder)).toEqual(expect.arrayContaining(texts));
    const toCheck = newFolder();
    cpSync(folder, toCheck, { recursive: true });
    expect((await checkArchive(toCheck)).problems).toEqual([]);
    await addToArchive(folder, later);
    expect(tree(folder)).toEqual(tree(finished));
  }
  return { held, first, later, copy, finished, expectToSurvive };
}

function start(...args) {
  const child = spawn(process.execPath, [ADDER, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const shows = (text) =>
    vi.waitUntil(() => output.includes(text), { timeout: 60_000, interval: 1 });
  return { child, shows, ended: once(child, "close").then(() => output) };
}

describe.skipIf(!hasMediaTools)("an archive", () => {
  async function killAtRandom(downloads, makeFolder, then) {
    const timed = start("run", makeFolder(), ...downloads);
    await timed.shows("started");
    const began = performance.now();
    await timed.shows("finished");
    let [length, killed] = [performance.now() - began, 0];
    const shares = fc.sample(fc.noBias(fc.nat(1000)), { seed: 22, numRuns: 100 });
    while (killed < 8) {
      const folder = makeFolder();
      const { child, shows, ended } = start("run", folder, ...downloads);
      await shows("started");
      await sleep((length * shares.pop()) / 1000);
      child.kill("SIGKILL");
      if ((await ended).includes("finished")) length *= 0.8;
      else killed++;
      await then(folder);
    }
  }

  test("stays whole when its writer is killed, and the next run finishes", async () => {
    const { later, copy, expectToSurvive } = await setUp();
    await killAtRandom([later], copy, expectToSurvive);
  });

  test("is finished by the next run when its very first is killed", async () => {
    const { first, later, finished } = await setUp();
    await killAtRandom([first, later], newFolder, async (folder) => {
      expect((await addToArchive(folder, [first, later])).total.messages).toBe(60);
      expect(tree(folder)).toEqual(tree(finished));
    });
  });

  test.skipIf(!canMount)("stays whole when its disk fills, and the next run finishes", async () => {
    const { held, later, copy, expectToSurvive } = await setUp();
    const reports = Number(/finished (\d+)/.exec(await start("run", copy(), later).ended)[1]);
    for (const report of [2, 3, reports >> 2, reports >> 1, reports - 12, reports - 1]) {
      const after = newFolder();
      const script = `cp -a "$2" "$1/a"; "$3" "$4" "fill ${report}" "$1/a" "$5"; cp -a "$1/a" "$6"`;
      const output = execFileSync(
        ...onSmallDisk("16m", script, held, process.execPath, ADDER, later, after),
      );
      expect(output).toMatch(/store: .*\(ENOSPC\)\. Its disk is full/);
      await expectToSurvive(after);
    }
  });

  test.skipIf(!canMount)("is not begun on a disk with too little room", () => {
    const script = `"$2" "$3" run "$1/a" "$4"; ls -A "$1"`;
    const output = execFileSync(
      ...onSmallDisk("1m", script, process.execPath, ADDER, download(1, 0, 40)),
    );
    expect(output).toMatch(/limit: .* needs [\d.]+ MB more, and its disk has 1\.05 MB free\..*\n$/);
  });

  test.skipIf(!canMount)("needs no second room for what a killed run had copied", () => {
    const run = `"$2" "$3" "$plan" "$1/a" "$4"`;
    const script = `plan="die 45"; ${run} || ls "$1/a/media" | wc -l; plan=run; ${run}`;
    const output = execFileSync(
      ...onSmallDisk("4500k", script, process.execPath, ADDER, download(1, 0, 60)),
    );
    expect(output).toMatch(/^started\n[1-5]\d\nstarted\nfinished/);
  });

  test.skipIf(!canMount)("is checked on a read-only disk too", async () => {
    const { held } = await setUp();
    const program = `const { checkArchive } = await import(process.argv[1]);
      console.log(JSON.stringify(await checkArchive(process.argv[2])))`;
    const built = new URL("../dist/index.js", import.meta.url).href;
    const script = `cp -a "$2" "$1/a"; mount -o remount,bind,ro "$1"; "$3" --input-type=module -e "$4" "$5" "$1/a"`;
    const output = execFileSync(
      ...onSmallDisk("16m", script, held, process.execPath, program, built),
    );
    expect(JSON.parse(output)).toEqual({ files: 34, problems: [] });
  });

  test("refuses a second writer while the first is at work", async () => {
    const { later, copy, finished } = await setUp();
    const folder = copy();
    await withWriter(folder, async () => {
      const locked = refused("store", new RegExp(`is being written by process ${process.pid}`));
      await expect(addToArchive(folder, later)).rejects.toMatchObject(locked);
      await expect(checkArchive(folder)).rejects.toMatchObject(locked);
      expect(await textsIn(folder)).toHaveLength(20);
    });
    await addToArchive(folder, later);
    expect(tree(folder)).toEqual(tree(finished));
  });

  test.skipIf(process.platform === "win32")(
    "is not harmed by a writer that wakes up after losing its lock",
    async () => {
      const { later, copy } = await setUp();
      const folder = copy();
      const { child, shows, ended } = start("stall", folder, later);
      await shows("stalled");
      await vi.waitFor(() => addToArchive(folder, download(3, 100, 105)), { timeout: 60_000 });
      const before = tree(folder);
      child.kill("SIGCONT");
      expect(await ended).toMatch(/store: /);
      expect(tree(folder)).toEqual(before);
    },
  );
});
