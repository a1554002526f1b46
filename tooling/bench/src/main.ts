import { fork } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { CASES } from "./cases.ts";
import { isMissed, type Row } from "./harness/row.ts";
import { writePage } from "./report/page.ts";
import { toTable } from "./report/table.ts";

const USAGE = `npm run bench -- [case…] [--write | --smoke]

  --write  Runs every case, and rewrites the table of docs/performance.md
  --smoke  Runs each case once at a tiny size, to show that it works; judges no figure

Cases: ${Object.keys(CASES).join(", ")}`;

/**
 * Settings that would log each call, send a case to a server that holds somebody's data, or slow
 * every start of Node, which flatters a ratio to `node -e 0`.
 */
const FOREIGN = /^(NODE_EXTRA_CA_CERTS|SNAP_NETLOG|SNAPCAP_(EMULATOR|STORE.*|.*_URL))$/;

async function runCase(name: string, smoke: boolean): Promise<Row[]> {
  const execArgv = ["--expose-gc", "--experimental-import-meta-resolve"];
  const args = [name, smoke ? "smoke" : "full"];
  const child = fork(new URL("child.js", import.meta.url), args, { execArgv });
  let rows: Row[] | undefined;
  child.once("message", (message) => {
    rows = message as Row[];
    child.disconnect();
  });
  await once(child, "exit");
  if (!rows) throw new Error(`The case "${name}" failed.`);
  return rows;
}

async function main(): Promise<void> {
  const flag = { type: "boolean", default: false } as const;
  const options = { write: flag, smoke: flag, help: flag };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !Object.hasOwn(CASES, name));
  if (unknown) throw new Error(`There is no case "${unknown}".\n\n${USAGE}`);
  if (values.write && (values.smoke || positionals.length > 0)) {
    throw new Error("--write records one whole run. Give it nothing else.");
  }
  for (const name of Object.keys(process.env)) if (FOREIGN.test(name)) delete process.env[name];

  const rows: Row[] = [];
  for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
    const start = performance.now();
    const measured = await runCase(name, values.smoke);
    console.log(`${name}: ran in ${Math.ceil((performance.now() - start) / 1000)} s`);
    if (!values.smoke) console.log(`${toTable(measured)}\n`);
    rows.push(...measured);
  }
  if (!values.smoke) console.log(`Targets missed: ${rows.filter(isMissed).length}`);
  if (values.write) await writePage(rows);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
