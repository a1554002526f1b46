import { createHash } from "node:crypto";
import { type DataStore, toJson } from "@snapcap/core";
import { readKey, updateKey } from "@snapcap/core/internal";
import type { SessionInfo } from "@snapcap/native";
import * as z from "zod";
import { warn } from "../output/streams.ts";
import { decodeRecord } from "../store/settings.ts";
import type { Deliver } from "./lines.ts";

const name = z.string().optional();
const user = z.object({ userId: z.string(), username: name, displayName: name });
const schema = z.object({
  version: z.literal(1),
  /** The id of the latest notice, by which a later run knows that it was given. */
  last: z.string(),
  owed: z.array(z.object({ id: z.string(), at: z.coerce.date(), user })),
});

/** A consumer's `session:ended` events. They are stored, so that each is given once and none is lost. */
export interface EndNotices {
  /** Delivers the notice of a session's end, unless an earlier run has. */
  report(session: SessionInfo, isStored: boolean, deliver: Deliver): Promise<void>;
  /** Delivers the notices that no hook has taken yet. */
  deliverOwed(deliver: Deliver): Promise<void>;
}

/** Does no I/O. */
export function endNotices(store: DataStore, consumer: string): EndNotices {
  const key = `local_snapcap:cli:ended:${digest(consumer)}`;
  const decode = (bytes?: Uint8Array) => decodeRecord(key, bytes, { version: 1, schema });
  const encode = (record: z.infer<typeof schema>): Uint8Array => Buffer.from(toJson(record));
  /** Those that could not be stored, which last as long as this run. */
  const unstored: z.infer<typeof schema>["owed"] = [];

  async function deliverUnstored(deliver: Deliver): Promise<void> {
    for (const notice of [...unstored]) {
      await deliver({ ...notice, type: "session:ended" });
      unstored.shift();
    }
  }

  async function deliverOwed(deliver: Deliver): Promise<void> {
    await deliverUnstored(deliver);
    for (const notice of decode(await readKey(store, key))?.owed ?? []) {
      await deliver({ ...notice, type: "session:ended" });
      await updateKey(store, key, (bytes) => {
        // A record that was erased meanwhile stays away.
        const record = decode(bytes);
        return (
          record && encode({ ...record, owed: record.owed.filter(({ id }) => id !== notice.id) })
        );
      });
    }
  }

  async function report(session: SessionInfo, isStored: boolean, deliver: Deliver): Promise<void> {
    const { userId, username, displayName, revision } = session;
    // An import that never worked is nobody's session.
    if (!userId) return;
    const id = digest(`session:ended ${userId} ${revision}`);
    const notice = { id, at: new Date(), user: { userId, username, displayName } };
    const add = (bytes?: Uint8Array): Uint8Array | undefined => {
      const { last, owed = [] } = decode(bytes) ?? {};
      return last === id ? bytes : encode({ version: 1, last: id, owed: [...owed, notice] });
    };
    // After a logout nothing is stored, since it may have been an erase.
    const isKept = isStored && (await updateKey(store, key, add).then(() => true, warn));
    if (!isKept) unstored.push(notice);
    await (isKept ? deliverOwed : deliverUnstored)(deliver);
  }

  return { report, deliverOwed };
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}
