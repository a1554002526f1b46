import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { SnapcapError } from "../error.ts";
import { quote } from "./text.ts";

/** Reads a file or a pipe that a user named, and stops at the limit. `what` is its kind. */
export async function readLimited(path: string, what: string, maxMiB: number): Promise<Uint8Array> {
  const end = maxMiB * 2 ** 20;
  const bytes = await buffer(createReadStream(path, { end })).catch((cause) => {
    const problem = `Cannot read the ${what} ${quote(path)} (${cause.code}).`;
    throw new SnapcapError("config", `${problem} Check its path and permissions.`, { cause });
  });
  if (bytes.length <= end) return bytes;
  const message = `The ${what} ${quote(path)} is over ${maxMiB} MiB. Check its path.`;
  throw new SnapcapError("limit", message);
}
