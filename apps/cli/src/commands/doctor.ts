import { readFile } from "node:fs/promises";
import manifest from "../../package.json" with { type: "json" };
import { type DoctorFlags, examine } from "../doctor/examine.ts";
import { exitCodeOf, type Finding } from "../doctor/finding.ts";
import { Exit, Stop } from "../failure.ts";
import { withProgress } from "../output/progress.ts";
import { printResult } from "../output/result.ts";
import { styled } from "../output/style.ts";

const COLOURS = { ok: "green", warning: "yellow", failed: "red", skipped: "dim" } as const;
const STATUS_WIDTH = 9;
const NAME_WIDTH = 15;

/** `snapcap doctor` */
export async function doctor(flags: DoctorFlags): Promise<void> {
  const checks = await withProgress("Checking", (update) =>
    examine(flags, (name) => update(`Checking: ${name}`)),
  );
  const { bun, node } = process.versions;
  // The build writes this beside the bundle. These libraries are updated only with the command.
  const list = await readFile(new URL("built-in.json", import.meta.url), "utf8");
  const builtIn: { name: string; version: string }[] = JSON.parse(list);
  const libraries = builtIn.map(({ name, version }) => `${name} ${version}`).join(", ");
  const about = {
    snapcap: manifest.version,
    runtime: bun ? `Bun ${bun}` : `Node ${node}`,
    system: `${process.platform} ${process.arch}`,
    service: process.env.SNAPCAP_EMULATOR ? "emulator" : "real",
  };
  const title = `snapcap ${about.snapcap}, ${about.runtime}, ${about.system}, service: ${about.service}`;
  const closing = `Built in: ${libraries || "no library"}.\nThis report holds no secret, name, id or path.`;
  const report = [title, "", ...checks.map(paragraph), "", closing].join("\n");
  await printResult(flags, { ...about, builtIn, checks }, report);
  const exitCode = exitCodeOf(checks);
  if (exitCode !== Exit.ok) throw new Stop(exitCode);
}

function paragraph({ check, status, detail, calls = [], advice }: Finding): string {
  const head = styled(COLOURS[status], status.padEnd(STATUS_WIDTH)) + check.padEnd(NAME_WIDTH);
  const lines = [...detail.split("\n"), ...calls.map((call) => styled("dim", call))];
  if (advice) lines.push(`Next: ${advice}`);
  return head + lines.join(`\n${" ".repeat(STATUS_WIDTH + NAME_WIDTH)}`);
}
