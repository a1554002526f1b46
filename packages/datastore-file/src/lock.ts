import { utimes } from "node:fs/promises";
import { SnapcapError } from "@snapcap/core";
import { sleep } from "@snapcap/core/internal";
import { theFile } from "./file-errors.ts";
import { LockFolder } from "./lock-folder.ts";
import { isOwnerDead, newEntryName } from "./lock-owner.ts";
import { type LockEntry, lastPlace } from "./lock-queue.ts";

const HEARTBEAT_MS = 500;
/** An entry that has shown no sign of life for this long is removed. */
const SILENCE_MS = 3000;
/** We give up on one holder that is alive and keeps the lock for this long. */
const MAX_WAIT_MS = 60_000;

/**
 * Runs `work` as the only writer of `target`. Its argument is its claim: an empty file in the folder
 * `<target>.lock`, which it fills and renames onto the target.
 *
 * To take a lock over is to delete that claim, after which its holder's rename can only fail. So a
 * wrong guess that a holder is dead costs a retry and never a key. Lock libraries, which go by age
 * alone, let a holder that wakes up overwrite its successor.
 *
 * With `refusal`, a holder that shows a sign of life is not waited for: that error is thrown.
 */
export async function withLock<T>(
  target: string,
  work: (claim: string) => Promise<T>,
  refusal?: (pid: number) => Error,
): Promise<T> {
  const lock = new Lock(target, refusal);
  let heartbeat: NodeJS.Timeout | undefined;
  try {
    const claim = await lock.acquire();
    const beat = (): unknown => utimes(claim, new Date(), new Date()).catch(() => {});
    heartbeat = setInterval(beat, HEARTBEAT_MS);
    return await work(claim);
  } finally {
    clearInterval(heartbeat);
    await lock.release();
  }
}

class Lock {
  readonly #target: string;
  readonly #folder: LockFolder;
  readonly #refusal: ((pid: number) => Error) | undefined;
  #claim: string | undefined;
  #ticket: string | undefined;
  #watched = { name: "", since: 0, beat: 0, beatSeen: 0 };

  constructor(target: string, refusal?: (pid: number) => Error) {
    this.#target = target;
    this.#refusal = refusal;
    this.#folder = new LockFolder(target);
  }

  async acquire(): Promise<string> {
    for (;;) {
      const queue = await this.#folder.queue();
      const [first] = queue;
      const ahead = queue.findIndex(({ name }) => name === this.#ticket);

      if (!first || ahead === 0) {
        const claim = await this.#tryClaim();
        if (claim) return claim;
        if (ahead < 0) this.#ticket = await this.#add(1);
      } else if (isOwnerDead(first)) {
        await this.#folder.remove(first.name);
      } else if (await this.#isSilent(first)) {
        // The waiters behind it may be dead too, and each would cost another wait. So remove them
        // all: those that are alive take a new ticket.
        const others = queue.filter(({ name }) => name !== this.#ticket);
        await Promise.all(others.map(({ name }) => this.#folder.remove(name)));
      } else if (ahead < 0) {
        this.#ticket = await this.#add(lastPlace(queue));
      } else {
        // Those far back look less often, so that a long queue does not slow its head.
        await sleep(ahead);
      }
    }
  }

  /** Never fails: what it cannot remove, the next writer takes over. */
  async release(): Promise<void> {
    await Promise.allSettled([this.#folder.remove(this.#claim), this.#folder.remove(this.#ticket)]);
    await this.#folder.removeIfEmpty();
  }

  /** Claims first and looks second, so of two that claim at once at least one sees the other. */
  async #tryClaim(): Promise<string | undefined> {
    const claim = await this.#add(0);
    this.#claim = claim;
    const claims = (await this.#folder.queue()).filter(({ place }) => place === 0);
    if (claims.length === 1 && claims[0]?.name === claim) {
      await this.#folder.remove(this.#ticket);
      return this.#folder.pathOf(claim);
    }
    await this.#folder.remove(claim);
    return undefined;
  }

  /** Only our own steady clock is read, so clocks that differ or jump do not matter. */
  async #isSilent({ name, pid }: LockEntry): Promise<boolean> {
    const now = performance.now();
    const beat = await this.#folder.lastBeat(name);
    if (name !== this.#watched.name) this.#watched = { name, since: now, beat, beatSeen: now };
    if (this.#refusal && beat > 0 && beat !== this.#watched.beat) throw this.#refusal(pid);
    if (beat !== this.#watched.beat) this.#watched = { ...this.#watched, beat, beatSeen: now };
    if (now - this.#watched.beatSeen > SILENCE_MS) return true;
    if (now - this.#watched.since <= MAX_WAIT_MS) return false;
    const message = `has been locked by process ${pid} for ${MAX_WAIT_MS / 1000} s`;
    throw new SnapcapError("store", `${theFile(this.#target)} ${message}. Check its disk.`);
  }

  async #add(place: number): Promise<string> {
    const name = newEntryName(place);
    await this.#folder.add(name);
    return name;
  }
}
