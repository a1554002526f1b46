import { isUtf8 } from "node:buffer";

/**
 * Decodes a text file however it was saved: UTF-8, or UTF-16 of either order, with or without a
 * BOM. Bytes that are neither are read as Latin-1, unless `strict`, which gives `undefined`.
 */
export function decodeText(bytes: Uint8Array): string;
export function decodeText(bytes: Uint8Array, options: { strict: true }): string | undefined;
export function decodeText(bytes: Uint8Array, options?: { strict: true }): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const order = utf16Order(buffer);
  if (order) {
    const even = buffer.subarray(0, buffer.length - (buffer.length % 2));
    return withoutBom((order === "le" ? even : Buffer.from(even).swap16()).toString("utf16le"));
  }
  if (isUtf8(buffer)) return withoutBom(buffer.toString("utf8"));
  return options?.strict ? undefined : buffer.toString("latin1");
}

/** Without a BOM, the first character tells: the files that we read all start with an ASCII one. */
function utf16Order([first, second]: Uint8Array): "le" | "be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "be";
  return undefined;
}

function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, "");
}
