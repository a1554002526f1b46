import { type DataStore, isUuid, readKey, type UserId, updateKey } from "@snapcap/core";
import { type Inheritance, parseBaselineJson, UnreadableBaseline } from "@snapcap/feed";
import * as z from "zod";
import { type Relation, withDigest } from "./relations.ts";

const OLD_KEY = "local_snapcap:friend_graph_cache";
const OWNER_KEY = `${OLD_KEY}:owner`;

// Not z.array, which would make an issue for each of a million bad ids.
const ids = z
  .custom<string[]>((list) => Array.isArray(list) && list.every(isUuid))
  .transform((list) => list.map((id) => id.toLowerCase()));
const oldBaseline = z.object({ mutuals: ids, outgoing: ids, incoming: ids });

/** Reads the baseline of the SDK that we replace, which is left as it is. It holds ids alone. */
export async function inheritBaseline(
  store: DataStore,
  holder: UserId,
): Promise<Inheritance<Relation> | undefined> {
  const bytes = await readKey(store, OLD_KEY);
  if (!bytes || !(await claim(store, holder))) return undefined;
  const old = oldBaseline.safeParse(parseBaselineJson(bytes, OLD_KEY)).data;
  if (!old) throw new UnreadableBaseline(OLD_KEY);

  // Today's record stands in wherever the relation is the same, so that it is no change.
  return (today) => {
    const relations = new Map<string, Relation>();
    for (const id of old.mutuals) {
      const friend = today.get(id)?.friend ?? { userId: id, username: "", friendType: "mutual" };
      relations.set(id, { friend });
    }
    for (const id of old.outgoing) {
      if (!relations.has(id)) relations.set(id, { sent: today.get(id)?.sent ?? { toUserId: id } });
    }
    for (const id of old.incoming) {
      const received = today.get(id)?.received ?? { fromUserId: id, fromUsername: "" };
      if (!relations.get(id)?.friend) relations.set(id, { ...relations.get(id), received });
    }
    relations.delete(holder);
    return withDigest(relations);
  };
}

/** The old baseline names no account, so it is noted as belonging to the first that finds it. */
async function claim(store: DataStore, account: UserId): Promise<boolean> {
  const mine = Buffer.from(JSON.stringify({ version: 1, account }));
  let owned = false;
  await updateKey(store, OWNER_KEY, (owner = mine) => {
    owned = mine.equals(owner);
    return owner;
  });
  return owned;
}
