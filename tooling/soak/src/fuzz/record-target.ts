// The one reader of the versioned records that snapcap itself stores.
import { SnapcapError } from "@snapcap/core";
import { readRecord } from "@snapcap/core/internal";
import * as z from "zod";
import { SECRET } from "../secrets.ts";
import { listGiants, TEXT_GIANTS } from "./giants.ts";
import { bytes, MIB, type Target } from "./target.ts";

const entry = z.object({ id: z.string(), at: z.number() });
const schema = z.object({ version: z.literal(1), entries: z.array(entry) });

export const RECORD_TARGET: Target = {
  name: "stored records",
  limit: 64 * MIB,
  valid: bytes(JSON.stringify({ version: 1, entries: [{ id: SECRET.cookie, at: 1.7e12 }] })),
  giants: [...TEXT_GIANTS, ...listGiants('{"version":1,"entries":[', "]}")],
  async read(input) {
    // The most items that a record of ours may hold.
    const { problem } = readRecord(input, { version: 1, schema, maxItems: 4_000_000 });
    if (problem) throw new SnapcapError("store", `The record is ${problem}.`);
  },
};
