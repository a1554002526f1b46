import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { isSnapcapError } from "@snapcap/core";
import { inBatches, quote } from "@snapcap/core/internal";
import { Sniffer, type SourceFile } from "@snapcap/my-data/internal";
import type { Head, List } from "./head.ts";
import { compare, FileLine, isoTime } from "./lines.ts";
import { type Contents, readList, replaceList } from "./list.ts";
import { type ArchiveOptions, startStep } from "./progress.ts";
import type { Writer } from "./writer.ts";

/** Called for each piece of a file that was read. It throws to stop the work. */
type OnBytes = (count: number) => void;

/** What a file takes beyond its bytes: the rest of a block, and its lines in the record and pages. */
const BYTES_A_FILE = 5000;
/** A run that is stopped copies at most this much again. */
const BYTES_A_COMMIT = 2 ** 30;
const FILES_AT_ONCE = 8;

/** The archive's media files, and the names and times that downloads gave them. */
export class MediaStore {
  readonly #writer: Writer;
  readonly #list: List | undefined;
  readonly #held: Contents<FileLine>;
  /** By folder and name. Another download may give the same name other bytes. */
  readonly #named = new Map<string, FileLine[]>();
  /** Files that need not be written again. */
  readonly #sound = new Set<string>();

  static async open(writer: Writer, head: Head): Promise<MediaStore> {
    return new MediaStore(writer, head, await readList(writer.folder, head.files, FileLine));
  }

  constructor(writer: Writer, head: Head, held: Contents<FileLine>) {
    this.#writer = writer;
    this.#list = head.files;
    this.#held = held;
    const changed = new Set(head.changed);
    for (const line of held.lines) {
      const isSound = this.#sizeOf(line.file) === line.size && !changed.has(line.file);
      if (isSound) this.#sound.add(line.file);
      // What a damaged list says is used only where no download says otherwise.
      if (held.isSound) this.#note(line);
    }
  }

  /** How many more bytes of disk the files that it lacks would take. */
  async roomFor(sources: readonly SourceFile[]): Promise<number> {
    const lacking = sources.filter((source) => !this.#find(source));
    const distinct = new Map(lacking.map((one) => [`${one.size} ${one.crc32 ?? one.name}`, one]));
    let bytes = [...distinct.values()].reduce((sum, { size }) => sum + size, 0);
    // What a stopped run left, and what is damaged, will be written over.
    const names = await readdir(join(this.#writer.folder, "media"), { recursive: true }).catch(
      () => [],
    );
    for (const file of names.map((name) => `media/${name.replaceAll("\\", "/")}`)) {
      if (file.includes(".") && !this.#sound.has(file)) bytes -= this.#sizeOf(file) ?? 0;
    }
    return Math.max(bytes, 0) + lacking.length * BYTES_A_FILE;
  }

  /** How many of the files that it had are still missing or changed. */
  lost(): number {
    const files = [...this.#named.values()].flat().map(({ file }) => file);
    return new Set(files.filter((file) => !this.#sound.has(file))).size;
  }

  /** Keeps the files, with a commit now and then. Gives a sentence for each part with bad ones. */
  async addAll(head: Head, files: SourceFile[], options: ArchiveOptions): Promise<string[]> {
    const batches: SourceFile[][] = [];
    let total = 0;
    for (const file of files) {
      if (total >= batches.length * BYTES_A_COMMIT) batches.push([]);
      batches.at(-1)?.push(file);
      if (file.crc32 === undefined || !this.#find(file)) total += file.size;
    }
    const advance = startStep(options, "media", total);
    const bad = new Map<string, string[]>();
    const add = (file: SourceFile): Promise<void> =>
      this.#add(file, advance).catch((error: unknown) => {
        if (!isSnapcapError(error) || options.signal?.aborted) throw error;
        const part = file.part ?? "the other archive";
        if (!bad.get(part)?.push(file.name)) bad.set(part, [file.name]);
      });
    for (const batch of batches) {
      await this.commit(head);
      await inBatches(batch, add, FILES_AT_ONCE);
    }
    return [...bad].map(([part, names]) => {
      const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
      const shown = names.sort().slice(0, 5).map(quote).join(", ") + more;
      return `${quote(part)} is damaged: ${shown} could not be read. Download it again, and add it.`;
    });
  }

  /** Commits the head with all the files that were added so far, and gives that head. */
  async commit(head: Head): Promise<Head> {
    const lines = [...this.#named.values()].flat();
    if (!this.#held.isSound) {
      const files = new Set(lines.map(({ file }) => file));
      const isOther = (line: FileLine): boolean =>
        !this.#named.has(nameOf(line)) && !files.has(line.file) && this.#sound.has(line.file);
      for (const line of this.#held.lines.filter(isOther)) lines.push(line);
    }
    lines.sort((a, b) => compare(nameOf(a), nameOf(b)) || compare(a.file, b.file));
    const files = await replaceList(this.#writer, this.#list, this.#held, lines);
    const next = { ...head, files, changed: head.changed.filter((file) => !this.#sound.has(file)) };
    await this.#writer.commit(next);
    return next;
  }

  /** The line of a sound file with that name and size, and that checksum if one is known. */
  #find(source: SourceFile, checksum: number | undefined = source.crc32): FileLine | undefined {
    const isSame = (line: FileLine): boolean =>
      line.size === source.size && line.crc32 === (checksum ?? line.crc32);
    return this.#named
      .get(nameOf(source))
      ?.find((line) => isSame(line) && this.#sound.has(line.file));
  }

  /** A file that a zip's checksum shows to be here already is not read. */
  async #add(source: SourceFile, onBytes: OnBytes): Promise<void> {
    let line = this.#find(source);
    if (line && source.crc32 === undefined) {
      let checksum = 0;
      for await (const chunk of source.chunks()) {
        checksum = crc32(chunk, checksum);
        onBytes(chunk.length);
      }
      line = this.#find(source, checksum);
    }
    const times = source.time === undefined ? [] : [isoTime(source.time)];
    const unpacked = (times.length > 0 && source.crc32 === undefined) || undefined;
    this.#note({ ...(line ?? (await this.#copy(source, onBytes))), times, unpacked });
  }

  async #copy(source: SourceFile, onBytes: OnBytes): Promise<Omit<FileLine, "times">> {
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
    await this.#writer.put(chunks(), () => {
      const hex = hash.digest("hex");
      file = `media/${hex.slice(0, 2)}/${hex}.${sniffer.type.extension}`;
      return this.#sound.has(file) ? undefined : file;
    });
    this.#sound.add(file);
    const { folder, name } = source;
    return { folder, name, size, crc32: source.crc32 ?? checksum, kind: sniffer.type.kind, file };
  }

  #sizeOf(file: string): number | undefined {
    return statSync(join(this.#writer.folder, file), { throwIfNoEntry: false })?.size;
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
