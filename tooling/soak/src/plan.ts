import { parseArgs } from "node:util";
import { parseOptions } from "@snapcap/core/internal";
import * as z from "zod";

export const USAGE = `Usage: npm run soak -- [options]

  --short      the form that CI runs
  --seed N     default 1
  --only PART  tenants, kills or fuzz; may be repeated
  --seconds N  how long the tenants are troubled, at least; default 600 (short: 10)`;

/** `kills` are of a file's writer, `journalKills` of a client, and `inputs` are for each parser. */
type Sizes = Record<"tenants" | "seconds" | "kills" | "journalKills" | "inputs", number>;

/** What one run does. */
export interface Plan extends Sizes {
  short: boolean;
  seed: number;
  only: ("tenants" | "kills" | "fuzz")[];
}

const FULL = { tenants: 200, seconds: 600, kills: 1000, journalKills: 300, inputs: 3000 };
const SHORT = { tenants: 24, seconds: 10, kills: 10, journalKills: 6, inputs: 40 };

const part = z.enum(["tenants", "kills", "fuzz"]);
const schema = z.object({
  short: z.boolean().default(false),
  seed: z.coerce.number().int().default(1),
  only: z.array(part).default(part.options),
  seconds: z.coerce.number().int().min(1).max(3600),
});

/** Reads the command line, or throws. */
export function parsePlan(args: string[]): Plan {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const options = { seconds: text, seed: text, short: flag, only: { ...text, multiple: true } };
  const { values } = parseArgs({ args, options });
  const sizes = values.short ? SHORT : FULL;
  return { ...sizes, ...parseOptions(schema, { ...sizes, ...values }, "options") };
}
