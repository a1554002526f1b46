import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import {
  hasMediaTools,
  memoryFiles,
  memoryRow,
  overlay,
  photo,
  timedZip,
  uuid,
} from "../../../../packages/my-data/test/media.ts";
import { setUp } from "../../test/command.ts";

const TIME = "2025-03-04T10:20:30Z";
const EXPORT = "memories export --from mydata.zip --to photos";
const isUnix = process.platform !== "win32";

async function withDownload(...more) {
  const command = await setUp();
  const rows = [memoryRow(TIME, { place: [-33.86, 151.2] }), memoryRow("2020-01-01T01:01:01Z")];
  const files = Object.assign(
    {
      "json/memories_history.json": { "Saved Media": rows },
      "memories/2025-05-06_b-main.jpg": photo(1),
    },
    memoryFiles(TIME, 1, photo(), { overlay: overlay() }),
    ...more,
  );
  timedZip(files, join(command.home, "mydata.zip"));
  return { ...command, written: () => readdirSync(join(command.home, "photos")) };
}

const descendantsOf = (pid) =>
  processes()
    .filter(([, parent]) => parent === `${pid}`)
    .flatMap(([child]) => [child, ...descendantsOf(child)]);
const processes = () =>
  `${execFileSync("ps", ["-eo", "pid=,ppid=,stat="])}`
    .split("\n")
    .map((line) => line.trim().split(/\s+/));

describe.skipIf(!hasMediaTools)("memories", () => {
  test("list gives what is known of each, oldest first", async () => {
    const { run } = await withDownload();
    const { stdout, stderr } = await run("memories list --from mydata.zip --json");
    expect(JSON.parse(stdout)).toEqual([
      {
        name: `2025-03-04_${uuid(1)}-main.jpg`,
        kind: "photo",
        day: "2025-03-04",
        takenAt: "2025-03-04T10:20:30.000Z",
        place: { latitude: -33.86, longitude: 151.2 },
        hasOverlay: true,
      },
      { name: "2025-05-06_b-main.jpg", kind: "photo", day: "2025-05-06", hasOverlay: false },
    ]);
    expect(stderr).toMatch(/no file: 1/);
  });

  test("export ends with an account, and a second run keeps everything", async () => {
    const { run } = await withDownload();
    expect(await run(EXPORT)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^Wrote 2 Memories.*\n.*only a day: 1.*give the zips.*\n.*no place: 1.*\n.*no file: 1/,
      ),
    });
    const { stdout, stderr } = await run(`${EXPORT} --json --no-location`);
    expect(JSON.parse(stdout)).toEqual({
      written: 0,
      kept: 2,
      dayOnly: 0,
      noPlace: 0,
      missing: 1,
      failed: 0,
    });
    expect(stderr).toMatch(/may hold places/);
  });

  test("export names a broken file, and then exits 1", async () => {
    const { run } = await withDownload({ "memories/2025-05-07_\x1b[2J-main.jpg": "no picture" });
    const { code, stdout, stderr } = await run(EXPORT);
    expect([code, stdout, stderr]).toEqual([
      1,
      expect.stringMatching(/Wrote 2.*Failed: 1/s),
      expect.stringMatching(/2025-05-07_.*neither a photo/),
    ]);
    expect(stderr).not.toContain("\x1b");
  });

  test.runIf(isUnix)("export says how to get Perl", async () => {
    const { run, home } = await withDownload();
    const { code, stderr } = await run(EXPORT, { env: { PATH: home } });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/needs Perl.*apt install perl/)]);
  });

  test.runIf(isUnix)("export leaves no half of a file that the disk refused", async () => {
    const large = Buffer.concat([photo(), Buffer.alloc(300_000)]);
    const { shell, run, written } = await withDownload(
      memoryFiles("2025-07-08T01:02:03Z", 3, large),
    );
    const { code, stderr } = await shell(`ulimit -f 200; snapcap ${EXPORT}`);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/could not be written \(EFBIG\)/)]);
    expect(written().filter((name) => !/^2025-0[35]/.test(name))).toEqual([]);
    expect([(await run(EXPORT)).code, written().length]).toEqual([0, 3]);
  });

  test.runIf(isUnix).each(["SIGKILL", "SIGINT"])(
    "export leaves no process after %s, and the next run finishes",
    async (signal) => {
      const many = Array.from({ length: 300 }, (_, n) =>
        memoryFiles("2024-01-01T01:02:03Z", n, photo()),
      );
      const { start, run, written, home } = await withDownload(...many);
      const { child, ended } = start(EXPORT);
      await vi.waitFor(() => expect(written().length).toBeGreaterThan(3), { timeout: 100_000 });
      const started = descendantsOf(child.pid);
      child.kill(signal);
      expect([(await ended).code, started.length > 0]).toEqual([signal, true]);
      const running = () =>
        processes().filter(([pid, , state]) => started.includes(pid) && state[0] !== "Z");
      await vi.waitFor(() => expect(running()).toEqual([]), { timeout: 30_000 });
      const whole = written().filter((name) => !name.startsWith("."));
      for (const name of whole) {
        expect(readFileSync(join(home, "photos", name), "latin1")).toMatch(
          /2024:01:01 01:02:03.*\xff\xd9$/s,
        );
      }
      expect(JSON.parse((await run(`${EXPORT} --json`)).stdout)).toMatchObject({
        kept: whole.length,
        failed: 0,
      });
      expect(written()).toHaveLength(302);
    },
  );
});
