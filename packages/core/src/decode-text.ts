// Not for programs. It is an entry of its own, so that only readers of files load the library.
import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { SnapcapError, type SnapcapErrorCode } from "./error.ts";

/** As a browser decodes: it never fails, and a byte that makes no letter becomes U+FFFD. */
export { legacyHookDecode as decodeLoosely } from "@exodus/bytes/encoding-lite.js";

/** A file's text: UTF-8, or what its byte-order mark says. `what` names the file in an error. */
export function decodeText(
  bytes: Uint8Array,
  what: string,
  code: SnapcapErrorCode = "config",
): string {
  const refusal = (cause: string) => new SnapcapError(code, `${what} ${cause}. Save it as UTF-8.`);
  let text: string;
  try {
    text = new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw refusal("is in an older encoding, such as Windows' ANSI, or is damaged");
  }
  if (text.includes("\0")) throw refusal("is UTF-16 with no byte-order mark, or is damaged");
  return text;
}
