import assert from "node:assert/strict";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { program, snapcap } from "../harness/programs.ts";
import { type Cost, compare, type Row, withinLimit } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { writeDownload } from "../samples/sample-download.ts";

export async function measure(run: Run): Promise<Row[]> {
  const to = join(await run.folder(), "out");
  async function sidesOf(messages: number, photos: number, photoBytes: number) {
    const zip = await writeDownload(run, { messages, chats: 100, photos, photoBytes });
    const add = async (): Promise<Cost> => {
      const { stdout, ...cost } = await snapcap(["archive", "add", zip, "--to", to, "--json"]);
      const { total } = JSON.parse(stdout);
      assert.deepEqual([total.messages, total.media], [messages, photos]);
      return cost;
    };
    const anew = (work: () => Promise<Cost>) => () =>
      rm(to, { recursive: true, force: true }).then(work);
    return {
      first: anew(add),
      again: anew(() => add().then(add)),
      unzip: anew(() => program(["unzip", "-q", zip, "-d", to])),
    };
  }
  const [messages, photos] = [run.size(100_000, 200), run.size(500, 5)];
  const bytes = run.size(215_000, 100);
  const heavy = await sidesOf(photos * 2, photos * 2, run.size(2_000_000, 100));
  const sides = {
    ...(await sidesOf(messages, photos, bytes)),
    heavy: heavy.first,
    heavyUnzip: heavy.unzip,
    messages: (await sidesOf(messages * 10, photos, bytes)).first,
    files: (await sidesOf(messages, photos * 10, bytes)).first,
  };
  const costs = await run.interleave(3, sides, 0);

  const [usual, media] = ["Archiving 100,000 messages and 500 photos", "Archiving 2 GB of media"];
  const tenfold = (what: "messages" | "files"): Row[] =>
    compare([`Archiving ten times the ${what}`, costs[what]], ["a tenth", costs.first], {
      ms: 12,
      bytes: 3,
    });
  return [
    ...compare([usual, costs.first], ["`unzip`", costs.unzip], { ms: 6 }),
    ...compare([media, costs.heavy], ["`unzip`", costs.heavyUnzip], { ms: 1.5 }),
    withinLimit(
      `${media}: peak memory`,
      costs.heavy.map((cost) => cost.bytes),
      400 * 2 ** 20,
    ),
    ...tenfold("messages"),
    ...tenfold("files"),
    ...compare(["Archiving the same download again", costs.again], ["the first run", costs.first], {
      ms: 1 / 3,
    }),
  ];
}
