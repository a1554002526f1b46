import { type FileHandle, open } from "node:fs/promises";
import { pipeline } from "node:stream";
import { crc32, createInflateRaw } from "node:zlib";
import { isSnapcapError, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import yauzl from "yauzl";
import { CHUNK_BYTES, type Entry, unreadable } from "./entry.ts";

const MAX_ENTRIES = 500_000;
const [LOCAL_HEADER, LOCAL_HEADER_BYTES] = [0x04034b50, 30];
/** The extra field with a time in UTC. */
const UNIVERSAL_TIME = 0x5455;

/** Goes through a zip's directory. Names are only compared, and never used as paths. */
export async function* entriesOfZip(path: string): AsyncGenerator<[name: string, () => Entry]> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(path);
    // Undecoded, since yauzl would refuse the whole zip for one odd name.
    const options = { autoClose: false, decodeStrings: false };
    const { size } = await handle.stat();
    const zip = await yauzl.fromRandomAccessReaderPromise(new BlockReader(handle), size, options);
    if (zip.entryCount > MAX_ENTRIES) {
      const advice = "Give the download's own zips, or its json folder.";
      throw new SnapcapError("limit", `${quote(path)} has over 500,000 entries. ${advice}`);
    }
    let packed = 0;
    for await (const entry of zip.eachEntry()) {
      packed += entry.compressedSize;
      // Entries that share their bytes can unpack to terabytes.
      if (packed > size) throw new Error("The entries overlap.");
      const name = entry.fileNameRaw.toString().replaceAll("\\", "/");
      yield [name, () => new ZipEntry(path, name, entry)];
    }
  } catch (error) {
    throw explain(path, error);
  } finally {
    await handle?.close();
  }
}

/** In place of yauzl's own, which is large, checks no checksum and unpacks in small, slow pieces. */
class ZipEntry implements Entry {
  readonly path: string;
  readonly size: number;
  readonly crc32: number;
  readonly modifiedAt: number;
  readonly hasZone: boolean;
  readonly #name: string;
  readonly #offset: number;
  readonly #packedSize: number;
  readonly #packing:
    | "stored"
    | "deflated"
    | "has a password"
    | "is packed in a way that is not read";

  constructor(path: string, name: string, entry: yauzl.Entry) {
    this.path = path;
    this.size = entry.uncompressedSize;
    this.crc32 = entry.crc32;
    this.modifiedAt = Number(entry.getLastModDate()) || 0;
    this.hasZone = entry.extraFields.some(
      ({ id, data }) => id === UNIVERSAL_TIME && data.length >= 5 && (data.readUInt8() & 1) === 1,
    );
    this.#name = name;
    this.#offset = entry.relativeOffsetOfLocalHeader;
    this.#packedSize = entry.compressedSize;
    if (entry.canDecodeFileData()) this.#packing = entry.isCompressed() ? "deflated" : "stored";
    else
      this.#packing = entry.isEncrypted()
        ? "has a password"
        : "is packed in a way that is not read";
  }

  async *chunks(): AsyncGenerator<Buffer> {
    if (this.#packing !== "stored" && this.#packing !== "deflated") {
      const advice = "Unpack it, and give the folder.";
      throw new SnapcapError("config", `${quote(this.path)} ${this.#packing}. ${advice}`);
    }
    let [size, checksum] = [0, 0];
    try {
      const chunkSize = Math.min(CHUNK_BYTES, this.size + 64);
      const isPlain = this.#packing === "stored" || this.#packedSize === 0;
      const packed = this.#packed();
      const chunks = isPlain ? packed : pipeline(packed, createInflateRaw({ chunkSize }), () => {});
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size > this.size) throw new Error("An entry is larger than it says.");
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (size < this.size || checksum !== this.crc32) throw new Error("A checksum is wrong.");
    } catch (error) {
      throw explain(this.path, error, this.#name);
    }
  }

  async *#packed(): AsyncGenerator<Buffer> {
    const handle = await open(this.path);
    try {
      const header = await bytesAt(handle, this.#offset, LOCAL_HEADER_BYTES);
      if (header.readUInt32LE() !== LOCAL_HEADER) throw new Error("An entry has no header.");
      const start =
        this.#offset + header.length + header.readUInt16LE(26) + header.readUInt16LE(28);
      const end = start + this.#packedSize;
      for (let at = start; at < end; at += CHUNK_BYTES) {
        yield await bytesAt(handle, at, Math.min(CHUNK_BYTES, end - at));
      }
    } finally {
      await handle.close();
    }
  }
}

/** Fewer at the file's end. */
async function bytesAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

function explain(path: string, cause: unknown, entry?: string): SnapcapError {
  if (isSnapcapError(cause) || (cause instanceof Error && "syscall" in cause)) {
    return unreadable(path, cause);
  }
  const advice = "Download it again, and let the download finish.";
  const what = (entry ? `${quote(entry)} in ` : "") + quote(path);
  return new SnapcapError("config", `${what} is cut short or damaged. ${advice}`, { cause });
}

/** Reads ahead in blocks: yauzl makes two small reads for each of thousands of entries. */
class BlockReader extends yauzl.RandomAccessReader {
  readonly #handle: FileHandle;
  #block: Buffer = Buffer.alloc(0);
  #start = 0;

  constructor(handle: FileHandle) {
    super();
    this.#handle = handle;
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.#bytesAt(position, length).then((bytes) => done(null, bytes.copy(target, offset)), done);
  }

  async #bytesAt(position: number, length: number): Promise<Buffer> {
    if (position < this.#start || position + length > this.#start + this.#block.length) {
      this.#block = await bytesAt(this.#handle, position, Math.max(length, CHUNK_BYTES));
      this.#start = position;
    }
    return this.#block.subarray(position - this.#start, position - this.#start + length);
  }
}
