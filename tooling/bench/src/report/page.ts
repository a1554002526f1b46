import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { isMissed, type Row } from "../harness/row.ts";
import { toTable } from "./table.ts";

const START = "<!-- Written by npm run bench -- --write -->";
const END = "<!-- End of what it writes -->";

/** The page with new text between its two marks. */
export function withResults(page: string, results: string): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs ${START} and then ${END}.`);
  return `${page.slice(0, start)}${START}\n\n${results}\n\n${page.slice(end)}`;
}

/** Rewrites the figures in docs/performance.md. */
export async function writePage(rows: readonly Row[]): Promise<void> {
  const page = new URL("../../../docs/performance.md", import.meta.url); // From dist/.
  const targets = rows.filter(({ atMost }) => atMost).length;
  const met = `${targets - rows.filter(isMissed).length} of ${targets} targets are met`;
  const results = `${met} on ${describeMachine()}.\n\n${toTable(rows)}`;
  await writeFile(page, withResults(await readFile(page, "utf8"), results));
}

function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const processor = `${availableParallelism()} cores (${cpus()[0]?.model.trim()})`;
  return `${processor} with ${memory}, ${type()} ${machine()} and Node ${process.versions.node}`;
}
