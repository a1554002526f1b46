import assert from "node:assert/strict";
import { snapcap } from "../harness/programs.ts";
import { type Cost, compare, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { CHATS, writeDownload } from "../samples/sample-download.ts";

export async function measure(run: Run): Promise<Row[]> {
  const messages = run.size(1_000_000, 200);
  const zip = await writeDownload(run, { messages, photos: 0 });
  const small = await writeDownload(run, { messages: messages / 10, photos: 0 });
  const exportFrom = (from: string, count: number) => async (): Promise<Cost> => {
    const args = ["conversations", "export", "sample_5", "--format", "csv", "--from", from];
    const { stdout, ...cost } = await snapcap(args);
    assert.equal(stdout.split("\r\n").length - 2, count / CHATS);
    return cost;
  };
  const sides = {
    whole: exportFrom(zip, messages),
    tenth: exportFrom(small, messages / 10),
    async search() {
      const filters = ["--sender", "sample_5", "--since", "2024-01-01"];
      const cost = await snapcap(["conversations", "search", "picnic", ...filters, "--from", zip]);
      assert.match(cost.stdout, /^(.*\tsample_5\t.*picnic.*\n)+$/);
      return cost;
    },
  };
  const { whole, tenth, search } = await run.interleave(3, sides, 0);

  const work = "Exporting one of ten chats from a download of 1,000,000 messages";
  return [
    ...compare([work, whole], ["100,000", tenth], { ms: 15, bytes: 3 }),
    ...compare(["Searching all ten, with filters", search], ["that export", whole], { ms: 1.5 }),
  ];
}
