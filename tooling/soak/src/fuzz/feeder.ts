// A process that feeds inputs to parsers, under the memory cap that it was started with.
import { startEmulator } from "@snapcap/emulator";
import { readSettings, tellParent } from "../parent.ts";
import { TARGETS } from "./targets.ts";
import { attempt, type Diet, type Outcome, trialsOf } from "./trial.ts";

export interface FeederSettings extends Diet {
  folder: string;
  /** For each parser to feed, how many of its trials are done already. */
  done: Record<string, number>;
}

/** A trial is told before it starts, so that the parent knows which one killed this process. */
export type FeederReport = { target: string; label: string } | Outcome;

const settings = readSettings<FeederSettings>();
const tell: (report: FeederReport) => void = tellParent;
const bench = { service: await startEmulator(), folder: settings.folder };

function cpuMs(): number {
  return process.cpuUsage().user / 1000;
}

for (const target of TARGETS.filter(({ name }) => name in settings.done)) {
  for (const trial of trialsOf(target, settings).slice(settings.done[target.name])) {
    tell({ target: target.name, label: trial.label });
    tell(await attempt(trial, (input) => target.read(input, bench), cpuMs));
  }
}
await bench.service.close();
