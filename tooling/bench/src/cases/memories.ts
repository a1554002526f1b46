import assert from "node:assert/strict";
import { join } from "node:path";
import { program, snapcap } from "../harness/programs.ts";
import { compare, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";

// Bytes after the picture's end make each file another.
const WRITER = `
import json, struct, subprocess, sys, time, zipfile
photo = subprocess.check_output("ffmpeg -v error -f lavfi -i testsrc2=size=1080x1920,noise=alls=12 -frames:v 1 -q:v 7 -f mjpeg -".split())
with zipfile.ZipFile(sys.argv[1], "w") as zip:
    rows = []
    for n in range(int(sys.argv[2])):
        second = 1_600_000_000 + n * 9_001
        date = time.strftime("%Y-%m-%d %H:%M:%S UTC", time.gmtime(second))
        rows.append({"Date": date, "Media Type": "Image", "Location": f"Latitude, Longitude: 48.{n}, 2.35"})
        entry = zipfile.ZipInfo(f"memories/{date[:10]}_{n:036}-main.jpg")
        entry.extra = struct.pack("<HHBl", 0x5455, 5, 1, second)
        zip.writestr(entry, photo + b"%d" % n)
    zip.writestr("json/memories_history.json", json.dumps({"Saved Media": rows}))`;

const PEER = `unzip -q "$0" && exiftool -overwrite_original -DateTimeOriginal="2025:01:01 12:00:00" \
  -OffsetTimeOriginal=+01:00 "-GPSLatitude*=48.85" "-GPSLongitude*=2.35" memories`;

export async function measure(run: Run): Promise<Row[]> {
  const count = run.size(500, 3);
  const [small, large] = [join(await run.folder(), "a.zip"), join(await run.folder(), "b.zip")];
  await program(["python3", "-c", WRITER, small, `${count}`]);
  await program(["python3", "-c", WRITER, large, `${count * 10}`]);
  const exportFrom = (zip: string, photos: number) => async () => {
    const to = await run.folder();
    const cost = await snapcap(["memories", "export", "--from", zip, "--to", to, "--json"]);
    const { written, dayOnly, noPlace } = JSON.parse(cost.stdout);
    assert.deepEqual([written, dayOnly, noPlace], [photos, 0, 0]);
    return cost;
  };
  const sides = {
    ours: exportFrom(small, count),
    tenfold: exportFrom(large, count * 10),
    async peer() {
      const cost = await program(["sh", "-c", PEER, small], { cwd: await run.folder() });
      assert.match(cost.stdout, new RegExp(` ${count} image files updated`));
      return cost;
    },
  };
  const { ours, tenfold, peer } = await run.interleave(3, sides, 0);
  return [
    ...compare(["Exporting 500 Memories", ours], ["`unzip`, then `exiftool`", peer], { ms: 2 }),
    ...compare(["Exporting 5,000 Memories", tenfold], ["500", ours], { ms: 12, bytes: 2 }),
  ];
}
