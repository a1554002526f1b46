import { escapeControls } from "@snapcap/core/internal";
import type {
  FriendsUser,
  ReceivedRequest,
  SentRequest,
  SnapcapClient,
  StoredFriends,
} from "@snapcap/native";
import { interruption as signal } from "./interruption.ts";
import type { Named } from "./lists/people.ts";
import { warn } from "./output/streams.ts";

/** A user, from any of the SDK's records. */
export interface Person {
  userId: string;
  username?: string | undefined;
  displayName?: string | undefined;
}

/** Who sent a request. */
export function senderOf(request: ReceivedRequest): Person {
  const { fromUserId, fromUsername, fromDisplayName } = request;
  return { userId: fromUserId, username: fromUsername, displayName: fromDisplayName };
}

/** Whom a request went to. */
export function recipientOf({ toUserId, toUsername, toDisplayName }: SentRequest): Person {
  return { userId: toUserId, username: toUsername, displayName: toDisplayName };
}

/** Everyone in the holder's lists. */
export function everyoneIn({
  snapshot,
  blocked,
}: Pick<StoredFriends, "snapshot" | "blocked">): Person[] {
  const { mutuals, received, sent } = snapshot;
  return [...mutuals, ...received.map(senderOf), ...sent.map(recipientOf), ...blocked];
}

/** Such as `sample_b (Sample B)`, safe to print. */
export function nameOf({ userId, username, displayName }: Named): string {
  return escapeControls(
    `${username || userId || "someone"}${displayName ? ` (${displayName})` : ""}`,
  );
}

/** The first few texts, and how many more there are. */
export function listOf(texts: readonly string[], most = 10): string {
  const more = texts.length > most ? `, and ${texts.length - most} more` : "";
  return texts.slice(0, most).join(", ") + more;
}

/**
 * Looks up the ids' names. Unless `sure`, a failure is only a warning, and leaves what the last
 * sync stored. That also has the holder's own name for a friend, which they know better.
 */
export async function lookUp(
  client: SnapcapClient,
  ids: readonly string[],
  { sure }: { sure?: boolean } = {},
): Promise<(userId: string) => Person> {
  const { self, friends } = client;
  const others = [...new Set(ids)].filter((id) => id !== self?.userId);
  const users = await friends.getUsers(others, { signal }).catch((error): FriendsUser[] => {
    if (sure || signal.aborted) throw error;
    warn(error);
    return [];
  });
  // A store that fails has been reported by the session.
  const stored = others.length > 0 && (await friends.stored({ signal }).catch(() => undefined));
  const known = new Map((stored ? everyoneIn(stored) : []).map((one) => [one.userId, one]));
  for (const { userId, username, displayName } of self ? [...users, self] : users) {
    const mine = known.get(userId);
    known.set(userId, {
      userId,
      username: username || mine?.username,
      displayName: mine?.displayName || displayName,
    });
  }
  return (userId) => known.get(userId) ?? { userId };
}
