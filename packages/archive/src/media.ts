import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { Sniffer, type SourceFile } from "@snapcap/my-data/internal";
import type { Head, List } from "./head.ts";
import { FileLine, isoTime } from "./lines.ts";
import { type Contents, readList, replaceList } from "./list.ts";
import type { Writer } from "./writer.ts";

/** Called for each piece of a file that was read. It throws to stop the work. */
type OnBytes = (count: number) => void;

/** What a file takes beyond its bytes: the rest of a block, and its lines in the record and pages. */
const BYTES_A_FILE = 5000;

/** The archive's media files, and the names and times that downloads gave them. */
export class MediaStore {
  readonly #list: List | undefined;
  readonly #held: Contents<FileLine>;
  /** By folder and name. Another download may give the same name other bytes. */
  readonly #named = new Map<string, FileLine[]>();
  /** Files that need not be written again. */
  readonly #sound = new Set<string>();

  static async open(folder: string, head: Head): Promise<MediaStore> {
    return new MediaStore(folder, head, await readList(folder, head.files, FileLine));
  }

  constructor(folder: string, head: Head, held: Contents<FileLine>) {
    this.#list = head.files;
    this.#held = held;
    const changed = new Set(head.changed);
    for (const line of held.lines) {
      const size = statSync(join(folder, line.file), { throwIfNoEntry: false })?.size;
      if (size === line.size && !changed.has(line.file)) this.#sound.add(line.file);
      // What a damaged list says is used only where no download says otherwise.
      if (held.isSound) this.#note(line);
    }
  }

  /** How many bytes of disk the files that it lacks would take. */
  roomFor(sources: readonly SourceFile[]): number {
    const lacking = sources.filter((source) => !this.find(source));
    const sizes = new Map(
      lacking.map(({ name, size, crc32 }) => [`${size} ${crc32 ?? name}`, size]),
    );
    return [...sizes.values()].reduce((sum, size) => sum + size, lacking.length * BYTES_A_FILE);
  }

  /** How many of the files that it had are still missing or changed. */
  lost(): number {
    const files = [...this.#named.values()].flat().map(({ file }) => file);
    return new Set(files.filter((file) => !this.isSound(file))).size;
  }

  isSound(file: string): boolean {
    return this.#sound.has(file);
  }

  /** The line of a sound file with that name and size, and that checksum if one is known. */
  find(source: SourceFile, checksum: number | undefined = source.crc32): FileLine | undefined {
    const isSame = (line: FileLine): boolean =>
      line.size === source.size && line.crc32 === (checksum ?? line.crc32);
    return this.#named.get(nameOf(source))?.find((line) => isSame(line) && this.isSound(line.file));
  }

  /** Keeps a download's file. One that a zip's checksum shows to be here already is not read. */
  async add(writer: Writer, source: SourceFile, onBytes: OnBytes): Promise<void> {
    let line = this.find(source);
    if (line && source.crc32 === undefined) {
      let checksum = 0;
      for await (const chunk of source.chunks()) {
        checksum = crc32(chunk, checksum);
        onBytes(chunk.length);
      }
      line = this.find(source, checksum);
    }
    const {
      size,
      crc32: checksum,
      kind,
      file,
    } = line ?? (await this.#copy(writer, source, onBytes));
    const times = source.time === undefined ? [] : [isoTime(source.time)];
    const unpacked = (times.length > 0 && source.crc32 === undefined) || undefined;
    const { folder, name } = source;
    this.#note({ folder, name, size, crc32: checksum, kind, file, times, unpacked });
  }

  /** Commits the head with all the files that were added so far, and gives that head. */
  async commit(writer: Writer, head: Head): Promise<Head> {
    const lines = [...this.#named.values()].flat();
    if (!this.#held.isSound) {
      const files = new Set(lines.map(({ file }) => file));
      const isOther = (line: FileLine): boolean =>
        !this.#named.has(nameOf(line)) && !files.has(line.file) && this.isSound(line.file);
      for (const line of this.#held.lines.filter(isOther)) lines.push(line);
    }
    const rank = (line: FileLine): string => `${nameOf(line)} ${line.file}`;
    lines.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const files = await replaceList(writer, this.#list, this.#held, lines);
    const next = { ...head, files, changed: head.changed.filter((file) => !this.isSound(file)) };
    await writer.commit(next);
    return next;
  }

  async #copy(
    writer: Writer,
    source: SourceFile,
    onBytes: OnBytes,
  ): Promise<Pick<FileLine, "size" | "crc32" | "kind" | "file">> {
    const [hash, sniffer] = [createHash("sha256"), new Sniffer()];
    let [size, checksum, file] = [0, 0, ""];
    async function* chunks(): AsyncGenerator<Buffer> {
      for await (const chunk of source.chunks()) {
        hash.update(chunk);
        sniffer.write(chunk);
        if (source.crc32 === undefined) checksum = crc32(chunk, checksum);
        size += chunk.length;
        onBytes(chunk.length);
        yield chunk;
      }
    }
    await writer.put(chunks(), () => {
      const hex = hash.digest("hex");
      file = `media/${hex.slice(0, 2)}/${hex}.${sniffer.type.extension}`;
      return this.isSound(file) ? undefined : file;
    });
    this.#sound.add(file);
    return { size, crc32: source.crc32 ?? checksum, kind: sniffer.type.kind, file };
  }

  #note(line: FileLine): void {
    const lines = this.#named.get(nameOf(line)) ?? [];
    const held = lines.find(({ file }) => file === line.file);
    const others = lines.filter((other) => other !== held);
    this.#named.set(nameOf(line), [...others, held ? withBetterTimes(held, line) : line]);
  }
}

function nameOf({ folder, name }: Pick<FileLine, "folder" | "name">): string {
  return `${folder}/${name}`;
}

function withBetterTimes(a: FileLine, b: FileLine): FileLine {
  const worth = ({ times, unpacked }: FileLine): number =>
    times.length === 0 ? 0 : unpacked ? 1 : 2;
  if (worth(a) !== worth(b)) return worth(a) > worth(b) ? a : b;
  return { ...a, times: [...new Set([...a.times, ...b.times])].sort() };
}
