import { inspect } from "node:util";
import { isSnapcapError } from "@snapcap/core";
import { Random } from "../random.ts";
import { holdsSecret } from "../secrets.ts";
import { build } from "./giants.ts";
import { mutate } from "./mutate.ts";
import { MIB, type Target } from "./target.ts";

/** Which inputs a run feeds to each parser. */
export interface Diet {
  seed: number;
  /** How many are mutated. */
  inputs: number;
  /** No giant is larger than this. */
  maxBytes: number;
}

/** One input. The same seed, parser and place always give the same one. */
export interface Trial {
  label: string;
  isValid: boolean;
  input(): Buffer;
}

/** Processor time, which other programs do not add to: ten seconds, and one for every 8 MiB. */
const budgetMs = (bytes: number): number => 10_000 + (1000 * bytes) / (8 * MIB);

/** The valid inputs, the mutated ones, and then the giants. */
export function trialsOf(target: Target, { seed, inputs, maxBytes }: Diet): Trial[] {
  const { name, valid, giants, limit } = target;
  // At the full size many are refused for their count alone; a smaller one must be read through.
  const sizes = [
    ...new Set([limit / 32, limit].map((size) => Math.min(Math.floor(size), maxBytes))),
  ];
  return [
    ...valid.map((bytes, at) => ({ label: `valid ${at}`, isValid: true, input: () => bytes })),
    ...Array.from({ length: inputs }, (_, at) => ({
      label: `mutation ${at}`,
      isValid: false,
      input() {
        const random = new Random(seed, `${name} ${at}`);
        return mutate(random.pick(valid), random);
      },
    })),
    ...giants.flatMap((giant) =>
      sizes.map((size) => ({
        label: `${size} bytes of ${JSON.stringify(giant.map((part) => part?.slice(-24)))}`,
        isValid: false,
        input: () => build(giant, size),
      })),
    ),
  ];
}

/** How one input went. */
export interface Outcome {
  isRead: boolean;
  ms: number;
  fault?: string | undefined;
}

/** Feeds one input to a parser, and says what was wrong with the answer, if anything. */
export async function attempt(
  trial: Trial,
  read: (input: Buffer) => Promise<unknown>,
  cpuMs: () => number,
): Promise<Outcome> {
  const input = trial.input();
  const started = cpuMs();
  const failure = await read(input).then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
  const ms = Math.round(cpuMs() - started);
  const slowness = ms > budgetMs(input.length) ? `took ${ms} ms` : undefined;
  return { isRead: !failure, ms, fault: (failure && faultIn(failure.error, trial)) ?? slowness };
}

function faultIn(error: unknown, { isValid }: Trial): string | undefined {
  if (isValid || !isSnapcapError(error)) return `threw ${error}`;
  const printed = inspect(error, { depth: 8 });
  if (holdsSecret(printed)) return `showed a secret: ${error.message}`;
  return error.message.length > 5000 ? "quoted its input at length" : undefined;
}
