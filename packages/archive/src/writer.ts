import { createHash } from "node:crypto";
import { mkdir, mkdtemp, open, readdir, rename, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { retryWhileBusy, syncFolder, withLock } from "@snapcap/datastore-file/internal";
import { theArchive } from "./errors.ts";
import { encodeHead, HEAD_FILES, type Head, type List, listsOf } from "./head.ts";

/** The folder of unfinished files. The lock is beside it. */
const WORK = ".work";
const LINES_AT_ONCE = 2000;

type Content = string | Buffer | Iterable<string> | AsyncIterable<Buffer>;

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
    try {
      return await work(new Writer(folder, scratch));
    } finally {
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
  #drafts = 0;

  constructor(folder: string, scratch: string) {
    this.folder = folder;
    this.scratch = scratch;
  }

  /** `name` is asked once the content has ended, and may answer that the file is not wanted. */
  async put(content: Content, name: () => string | undefined, isDurable = true): Promise<void> {
    const draft = join(this.scratch, `draft-${this.#drafts++}`);
    const handle = await open(draft, "wx", 0o600);
    let file: string | undefined;
    try {
      for await (const chunk of isWhole(content) ? [content] : content)
        await handle.writeFile(chunk);
      file = name();
      if (file && isDurable) await handle.datasync();
    } finally {
      await handle.close();
      if (!file) await rm(draft, { force: true });
    }
    if (!file) return;
    const target = join(this.folder, file);
    const parent = dirname(target);
    if (!this.#folders.has(parent)) {
      this.#folders.set(parent, mkdir(parent, { recursive: true, mode: 0o700 }));
    }
    await this.#folders.get(parent);
    await retryWhileBusy(() => rename(draft, target));
  }

  /** For what can be made again from the record, and so need not survive a power cut. */
  putDerived(file: string, text: string): Promise<void> {
    return this.put(text, () => file, false);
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
    const folders = new Set([...this.#folders.keys()].flatMap((path) => [path, dirname(path)]));
    this.#folders.clear();
    folders.delete(dirname(this.folder));
    await Promise.all([...folders].map(syncFolder));
    const text = encodeHead(head);
    for (const file of HEAD_FILES) {
      await this.put(text, () => file);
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
}

function isWhole(content: Content): content is string | Buffer {
  return typeof content === "string" || Buffer.isBuffer(content);
}
