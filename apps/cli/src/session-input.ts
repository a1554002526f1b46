import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { addAbortSignal, type Readable } from "node:stream";
import { quote } from "@snapcap/core/internal";
import type { SessionInput } from "@snapcap/native";
import { MAX_SESSION_BYTES } from "@snapcap/native/internal";
import { Exit, Stop, systemCode } from "./failure.ts";
import { interruption as signal } from "./interruption.ts";
import { readPaste } from "./paste.ts";

const STEPS = `1. In your browser, open https://accounts.snapchat.com and sign in.
2. Open the developer tools (F12, or Cmd-Option-I), choose Network, and reload the page.
3. Right-click the first request in the list, and choose Copy, then Copy as cURL.

Paste it here and press Enter. It is not shown, and never run: `;

/** What `session import` was given: a file, or for `-`, stdin or a paste at the terminal. */
export async function readSessionInput(file: string): Promise<SessionInput> {
  if (file === "-" && process.stdin.isTTY) return readPaste(STEPS);
  try {
    if (file === "-") return await readUpToLimit(process.stdin);
    const facts = await stat(file);
    // A pipe or a device does not tell its size.
    if (!facts.isFile()) return await readUpToLimit(createReadStream(file));
    if (facts.size <= MAX_SESSION_BYTES) return await readFile(file, { signal });
  } catch (error) {
    // Cookies that were pasted in place of a path must not be repeated.
    const what = /[=\t{]/.test(file) ? "The argument" : quote(file);
    throw new Stop(
      Exit.usage,
      `${what} could not be read as a file (${systemCode(error)}). Give a file's path, or no ` +
        "argument to paste the session.",
    );
  }
  const advice = 'Use "Copy as cURL" on one request, and paste it with no argument.';
  throw new Stop(Exit.failure, `${quote(file)} is larger than the limit of 256 MiB. ${advice}`);
}

/** Stops just past the size limit, which the import then reports. */
async function readUpToLimit(stream: Readable): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(signal, stream)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_SESSION_BYTES) break;
  }
  return Buffer.concat(chunks);
}
