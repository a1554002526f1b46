import { createHash } from "node:crypto";
import {
  type FileHandle,
  mkdir,
  mkdtemp,
  open,
  readdir,
  rename,
  rm,
  rmdir,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { retryWhileBusy, syncFolder, withLock } from "@snapcap/datastore-file/internal";
import { theArchive } from "./errors.ts";
import { encodeHead, HEAD_FILES, type Head, type List, listsOf } from "./head.ts";

/** The folder of unfinished files. The lock is beside it. */
const WORK = ".work";
const LINES_AT_ONCE = 2000;
/** Files that may be on their way to the disk while the work goes on. */
const MAX_PENDING = 16;

type Content = (string | Buffer)[] | Generator<string> | AsyncIterable<Buffer>;

/**
 * Runs `work` as the archive's only writer. Every file goes through a folder of its own, which the
 * next writer deletes: so one that stalled and lost the lock can only fail.
 */
export function withWriter<T>(folder: string, work: (writer: Writer) => Promise<T>): Promise<T> {
  const root = join(folder, WORK);
  const refusal = (pid: number): Error => {
    const message = `${theArchive(folder)} is being written by process ${pid}.`;
    return new SnapcapError("store", `${message} Let that finish first.`, { reason: "locked" });
  };
  const run = async (): Promise<T> => {
    await rm(root, { recursive: true, force: true, maxRetries: 3 });
    await mkdir(root, 0o700);
    const scratch = await mkdtemp(join(root, "run-"));
    const writer = new Writer(folder, scratch);
    try {
      return await work(writer);
    } finally {
      await writer.flush().catch(() => {});
      await rm(scratch, { recursive: true, force: true }).catch(() => {});
      await rmdir(root).catch(() => {});
    }
  };
  return withLock(root, run, refusal);
}

/** Puts files into an archive, each whole or not at all. */
export class Writer {
  readonly folder: string;
  readonly scratch: string;
  readonly #folders = new Map<string, Promise<unknown>>();
  readonly #pending: Promise<void>[] = [];
  #drafts = 0;

  constructor(folder: string, scratch: string) {
    this.folder = folder;
    this.scratch = scratch;
  }

  /**
   * `name` is asked once the content has ended, and may answer that the file is not wanted. The file
   * is in its place after `flush`. One that can be made again need not be durable.
   */
  async put(content: Content, name: () => string | undefined, isDurable = true): Promise<void> {
    const draft = join(this.scratch, `draft-${this.#drafts++}`);
    const handle = await open(draft, "wx", 0o600);
    let file: string | undefined;
    try {
      for await (const chunk of content) await handle.writeFile(chunk);
      file = name();
    } finally {
      if (!file) await handle.close().then(() => rm(draft, { force: true }));
    }
    if (!file) return;
    const placed = this.#place(handle, draft, join(this.folder, file), isDurable);
    placed.catch(() => {});
    if (this.#pending.push(placed) > MAX_PENDING) await this.#pending.shift();
  }

  /** Waits until all that was put is in its place, and throws if any is not. */
  async flush(): Promise<void> {
    await Promise.allSettled(this.#pending);
    await Promise.all(this.#pending.splice(0));
  }

  /** Writes JSON lines under their hash. With `only`, they are kept only if that is their name. */
  async putList(lines: readonly object[], only?: string): Promise<List> {
    const hash = createHash("sha256");
    function* text(): Generator<string> {
      for (let at = 0; at < lines.length; at += LINES_AT_ONCE) {
        const some = lines.slice(at, at + LINES_AT_ONCE).map((line) => `${JSON.stringify(line)}\n`);
        const chunk = some.join("");
        hash.update(chunk);
        yield chunk;
      }
    }
    let file = "";
    await this.put(text(), () => {
      file = `record/${hash.digest("hex")}.jsonl`;
      return (only ?? file) === file ? file : undefined;
    });
    return { file, lines: lines.length };
  }

  /** Makes all that was put so far part of the archive, and deletes the lists that it replaces. */
  async commit(head: Head): Promise<void> {
    await this.flush();
    const folders = new Set([...this.#folders.keys()].flatMap((path) => [path, dirname(path)]));
    this.#folders.clear();
    folders.delete(dirname(this.folder));
    await Promise.all([...folders].map(syncFolder));
    const text = encodeHead(head);
    for (const file of HEAD_FILES) {
      await this.put([text], () => file);
      await this.flush();
      await syncFolder(dirname(join(this.folder, file)));
    }
    const named = new Set(listsOf(head).map(({ file }) => file));
    for (const name of await readdir(join(this.folder, "record"))) {
      if (!/^[0-9a-f]{64}\.jsonl$/.test(name) || named.has(`record/${name}`)) continue;
      // Moved, not deleted, so that this too fails once the lock is lost.
      const path = join(this.folder, "record", name);
      await retryWhileBusy(() => rename(path, join(this.scratch, "old")));
    }
  }

  async #place(
    handle: FileHandle,
    draft: string,
    target: string,
    isDurable: boolean,
  ): Promise<void> {
    await Promise.resolve(isDurable && handle.datasync()).finally(() => handle.close());
    const parent = dirname(target);
    const made = this.#folders.get(parent) ?? mkdir(parent, { recursive: true, mode: 0o700 });
    this.#folders.set(parent, made);
    await made;
    await retryWhileBusy(() => rename(draft, target));
  }
}
