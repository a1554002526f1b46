import type { Emulator } from "@snapcap/emulator";
import type { Giant } from "./giants.ts";

export const MIB: number = 2 ** 20;

export const bytes = (...texts: string[]): Buffer[] => texts.map((text) => Buffer.from(text));

/** What a parser may need around it. */
export interface Bench {
  service: Emulator;
  folder: string;
}

/** One parser, reached as a user reaches it. */
export interface Target {
  name: string;
  /** The largest input that it takes. */
  limit: number;
  /** Inputs that must give a result. The mutated ones start from these. */
  valid: Buffer[];
  giants: Giant[];
  read(input: Buffer, bench: Bench): Promise<unknown>;
}
