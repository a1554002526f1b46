import type { UserId } from "@snapcap/core";
import type { FriendChange } from "../records.ts";
import type { Entry } from "./format.ts";
import type { Journal } from "./journal.ts";

/** Which changes are wanted. Times are in milliseconds, and both ends count. */
export interface HistoryFilter {
  since: number;
  until: number;
  userId: UserId | undefined;
  types: readonly string[] | undefined;
  limit: number;
  signal: AbortSignal | undefined;
}

/** The wanted changes, newest first. A page is read only when it is reached. */
export async function* readHistory(
  journal: Journal,
  { since, until, userId, types, limit, signal }: HistoryFilter,
): AsyncGenerator<FriendChange> {
  if (!journal.head || limit === 0) return;
  const isWanted = ({ at, change }: Entry): boolean =>
    at >= since &&
    at <= until &&
    (userId === undefined || change.user.userId === userId) &&
    (types?.includes(change.type) ?? true);

  let left = limit;
  for await (const entries of journal.pages.newestFirst(journal.head)) {
    signal?.throwIfAborted();
    for (const entry of entries.filter(isWanted)) {
      yield toFriendChange(entry);
      signal?.throwIfAborted();
      if (--left === 0) return;
    }
    // Not at the first old entry: the clocks of two processes may disagree.
    if (entries.length > 0 && entries.every(({ at }) => at < since)) return;
  }
}

function toFriendChange({ id, at, after, change }: Entry): FriendChange {
  const { type, user, previous, by } = change;
  return {
    id,
    at: new Date(at),
    ...(after !== undefined && { after: new Date(after) }),
    type,
    user,
    ...(previous && { previous }),
    ...(by && { by }),
  };
}
