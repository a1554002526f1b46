// The folder that is exported to. The names of its files are its only record.
import { createHash } from "node:crypto";
import { mkdir, mkdtemp, open, readdir, rename, rm, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import type { MyDataMemory } from "@snapcap/my-data";
import type { LocalTime } from "./local-time.ts";

/** `2025-03-04_23-59-59_<id>.jpg`: only what every file system takes, in lower case. */
const NAME = /^(?:undated|(\d{4}-\d\d-\d\d)(_\d\d-\d\d-\d\d)?)_([\da-f]{12})(_incomplete)?\.\w+$/;
const WORK = ".snapcap-unfinished-";
const OVERLAYS = "overlays";

/** A Memory's name without its ending. */
export function stemOf(id: string, time: LocalTime | undefined, isExact: boolean): string {
  const clock = time?.clock.replace("T", "_").replaceAll(":", "-") ?? "undated";
  return `${isExact ? clock : clock.slice(0, 10)}_${id}`;
}

/**
 * Goes by the bytes, since a newer download may give a Memory another name. `copy` tells apart
 * those of one day that have the same bytes.
 */
export function idOf({ day, file }: MyDataMemory, crc32: number, copy: number): string {
  const facts = [day, file.size, crc32, copy].join();
  return createHash("sha256").update(facts).digest("hex").slice(0, 12);
}

/** A finished file in the work folder. */
interface Finished {
  path: string;
  extension: string;
}

/** A file comes to its name only when it is whole, and takes the place of none but our own. */
export class Folder {
  /** A hidden folder within it, for files that are being made. */
  readonly work: string;
  readonly #path: string;
  /** The names that earlier runs gave, by id. */
  readonly #names: Map<string, string>;
  readonly #overlays: Map<string, string>;

  private constructor(path: string, work: string, names: string[], overlays: string[]) {
    const byId = (all: string[]) => new Map(all.map((name) => [NAME.exec(name)?.[3] ?? "", name]));
    this.work = work;
    this.#path = path;
    this.#names = byId(names.sort((a, b) => worth(a) - worth(b)));
    this.#overlays = byId(overlays);
  }

  /** Makes it if it is not there, and clears away what a killed run left. */
  static async open(path: string): Promise<Folder> {
    await mkdir(path, { recursive: true, mode: 0o700 });
    const names = await readdir(path);
    for (const name of names.filter((name) => name.startsWith(WORK))) {
      const pid = Number.parseInt(name.slice(WORK.length), 10);
      if (!isRunning(pid)) await rm(join(path, name), { recursive: true, force: true });
    }
    const overlays = names.includes(OVERLAYS) ? await readdir(join(path, OVERLAYS)) : [];
    return new Folder(path, await mkdtemp(join(path, `${WORK}${process.pid}-`)), names, overlays);
  }

  /** Whether it has this Memory, as good as `stem` would be or changed by someone since. */
  async has(id: string, stem: string): Promise<boolean> {
    const name = this.#names.get(id);
    if (!name) return false;
    return worth(name) >= worth(`${stem}.x`) || isChanged(join(this.#path, name));
  }

  /** Moves a Memory's files in, in place of the poorer ones of an earlier run. */
  async add(
    id: string,
    stem: string,
    time: Date | undefined,
    main: Finished,
    overlay?: Finished,
  ): Promise<void> {
    const [earlier, overlays] = [this.#names.get(id), join(this.#path, OVERLAYS)];
    const earlierOverlay = this.#overlays.has(id) && join(overlays, `${this.#overlays.get(id)}`);
    const staysAsItIs = earlierOverlay && (await isChanged(earlierOverlay));
    for (const { path } of overlay ? [main, overlay] : [main]) await flush(path, time);
    // In this order, a kill leaves a Memory out until the next run, and never there twice.
    if (earlier) await rm(join(this.#path, earlier), { force: true });
    if (earlierOverlay && !staysAsItIs) await rm(earlierOverlay);
    if (overlay && !staysAsItIs) {
      await mkdir(overlays, { recursive: true, mode: 0o700 });
      await rename(overlay.path, join(overlays, `${stem}.${overlay.extension}`));
    }
    await rename(main.path, join(this.#path, `${stem}.${main.extension}`));
  }

  /** Clears away what is not finished. */
  close(): Promise<void> {
    return rm(this.work, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A whole file is better than an incomplete one, and a second than a day. */
function worth(name: string): number {
  const [, , second, , incomplete] = NAME.exec(name) ?? [];
  return incomplete ? 0 : second ? 2 : 1;
}

/** We set a file's date to the time in its name, and an edit sets it to the present. */
async function isChanged(path: string): Promise<boolean> {
  const { mtimeMs } = await stat(path);
  return !(Math.abs(mtimeMs - Date.parse(basename(path).slice(0, 10))) < 2 * 86_400_000);
}

async function flush(path: string, time: Date | undefined): Promise<void> {
  const handle = await open(path, "r+");
  try {
    if (time) await handle.utimes(time, time);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
