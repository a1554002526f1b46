import { createHash } from "node:crypto";
import { type DataStore, toJson } from "@snapcap/core";
import { readKey, updateKey } from "@snapcap/core/internal";
import type { SessionInfo } from "@snapcap/native";
import * as z from "zod";
import { warn } from "../output/streams.ts";
import { decodeRecord } from "../store/settings.ts";
import type { Deliver, WatchEvent } from "./lines.ts";

const KEY = "local_snapcap:cli:ended";
const VERSION = 1;
const name = z.string().optional();
const notice = z.object({
  consumer: z.string(),
  id: z.string(),
  at: z.coerce.date(),
  user: z.object({ userId: z.string(), username: name, displayName: name }),
  delivered: z.boolean(),
});
const schema = z.object({ version: z.literal(VERSION), notices: z.array(notice) });
type Notice = z.infer<typeof notice>;

/** A consumer's `session:ended` events. They are stored, so that each is given once and none is lost. */
export class EndNotices {
  readonly #store: DataStore;
  readonly #consumer: string;

  constructor(store: DataStore, consumer: string) {
    this.#store = store;
    this.#consumer = consumer;
  }

  /** Delivers the notice of a session's end, unless an earlier run has. */
  async report(session: SessionInfo, isStored: boolean, deliver: Deliver): Promise<void> {
    const { userId, username, displayName, revision } = session;
    // An import that never worked is nobody's session.
    if (!userId) return;
    const hash = createHash("sha256").update(`session:ended ${userId} ${revision}`).digest("hex");
    const user = { userId, username, displayName };
    const event = { id: hash.slice(0, 32), type: "session:ended", at: new Date(), user } as const;
    // After a logout nothing is stored, since it may have been an erase.
    const isKept = isStored && (await this.#add(event).then(() => true, warn));
    await (isKept ? this.deliver(deliver) : deliver(event));
  }

  /** Stores the event in place of those that were delivered, unless it is known. */
  #add({ id, at, user }: WatchEvent): Promise<void> {
    const consumer = this.#consumer;
    return this.#update((all) => {
      if (all.some((known) => known.consumer === consumer && known.id === id)) return all;
      const kept = all.filter((known) => known.consumer !== consumer || !known.delivered);
      return [...kept, { consumer, id, at, user, delivered: false }];
    });
  }

  /** Gives `deliver` each event that it has not taken yet. */
  async deliver(deliver: Deliver): Promise<void> {
    for (const { consumer, id, at, user, delivered } of decode(await readKey(this.#store, KEY))) {
      if (delivered || consumer !== this.#consumer) continue;
      await deliver({ id, type: "session:ended", at, user });
      const isIt = (known: Notice): boolean => known.consumer === consumer && known.id === id;
      await this.#update((all) => all.map((n) => (isIt(n) ? { ...n, delivered: true } : n)));
    }
  }

  #update(change: (all: Notice[]) => Notice[]): Promise<void> {
    return updateKey(this.#store, KEY, (bytes) => {
      const notices = change(decode(bytes));
      // A record that was erased meanwhile stays away.
      return notices.length > 0 ? Buffer.from(toJson({ version: VERSION, notices })) : undefined;
    });
  }
}

function decode(bytes: Uint8Array | undefined): Notice[] {
  return decodeRecord(KEY, bytes, { version: VERSION, schema })?.notices ?? [];
}
