import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { isSnapcapError } from "@snapcap/core";
import { damaged } from "./errors.ts";

/** Reads a file that is named by its SHA-256. It throws, at the end, unless that is still its hash. */
export async function* checkedChunks(folder: string, file: string): AsyncGenerator<Buffer> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(join(folder, file), { highWaterMark: 2 ** 18 })) {
      hash.update(chunk);
      yield chunk;
    }
  } catch (error) {
    throw damaged(folder, file, error);
  }
  if (!file.includes(hash.digest("hex"))) throw damaged(folder, file);
}

/** What is wrong with such a file, if anything. */
export async function faultOf(
  folder: string,
  file: string,
  onBytes: (count: number) => void,
): Promise<"missing" | "changed" | undefined> {
  try {
    for await (const chunk of checkedChunks(folder, file)) onBytes(chunk.length);
    return undefined;
  } catch (error) {
    if (!isSnapcapError(error, "store")) throw error;
    return existsSync(join(folder, file)) ? "changed" : "missing";
  }
}
