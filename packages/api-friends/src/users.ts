import { randomUUID } from "node:crypto";
import { type CallOptions, type Rpc, SnapcapError, type UserId } from "@snapcap/core";
import { importLate } from "@snapcap/core/internal";
import {
  fromBytesId,
  fromTextId,
  getSnapchatterPublicInfo,
  PublicInfoSource,
  SearchOrigin,
  type SearchUser,
  SectionType,
  search,
  toBytesId,
  type User,
} from "@snapcap/proto";
import type { LRUCache } from "lru-cache";
import { nonEmpty, withNonEmpty } from "./graph/graph.ts";
import { copyUser } from "./graph/snapshot.ts";
import type { GetUsersOptions } from "./manager-types.ts";
import type { FriendsUser } from "./records.ts";

/** The web app asks for no more than this in one call. */
const IDS_PER_CALL = 32;
const MAX_CACHED = 10_000;
const MAX_QUERY_LENGTH = 1000;
const SEARCH_OPTIONS = { sections: [SectionType.USERS], count: 20 };

/** Public profiles, of which the 10,000 most recently used are kept. */
export class Profiles {
  #cache: LRUCache<UserId, FriendsUser> | undefined;

  cached(id: UserId): FriendsUser | undefined {
    return this.#cache?.get(id);
  }

  async get(rpc: Rpc, ids: UserId[], { refresh, signal }: GetUsersOptions): Promise<FriendsUser[]> {
    if (!this.#cache) {
      const { LRUCache } = await importLate(() => import("lru-cache"));
      // By size, since a cache with a `max` takes all its room at once.
      this.#cache ??= new LRUCache({ maxSize: MAX_CACHED, sizeCalculation: () => 1 });
    }
    const found = new Map<UserId, FriendsUser>();
    const missing: UserId[] = [];
    for (const id of new Set(ids)) {
      const cached = refresh ? undefined : this.#cache.get(id);
      if (cached) found.set(id, cached);
      else missing.push(id);
    }

    for (let start = 0; start < missing.length; start += IDS_PER_CALL) {
      const batch = missing.slice(start, start + IDS_PER_CALL);
      for (const user of await fetchProfiles(rpc, batch, { signal })) {
        found.set(user.userId, user);
        this.#cache.set(user.userId, user);
      }
    }
    return ids.map((id) => copyUser(found.get(id) as FriendsUser));
  }
}

async function fetchProfiles(
  rpc: Rpc,
  ids: UserId[],
  options: CallOptions,
): Promise<FriendsUser[]> {
  const request = { ids: ids.map(toBytesId), source: PublicInfoSource.WEB };
  const { users } = await rpc.call(getSnapchatterPublicInfo, request, options);
  const byId = new Map(users.map((user) => [fromBytesId(user.id), user]));
  if (users.length > 0 && !ids.some((id) => byId.has(id))) {
    const message = "The service's profiles are of nobody who was asked for. Upgrade snapcap.";
    throw new SnapcapError("protocol", message);
  }
  return ids.map((userId) => {
    const user = byId.get(userId);
    return user ? profile(userId, user) : { userId, username: "", notFound: true };
  });
}

/** Each user once, in the service's order. */
export async function searchUsers(
  rpc: Rpc,
  text: string,
  options: CallOptions,
): Promise<FriendsUser[]> {
  if (text.length > MAX_QUERY_LENGTH) {
    throw new SnapcapError("limit", `query is over ${MAX_QUERY_LENGTH} characters. Shorten it.`);
  }
  options.signal?.throwIfAborted();
  const query = text.trim();
  if (!query) return [];

  const request = {
    query,
    origin: SearchOrigin.WEB,
    options: SEARCH_OPTIONS,
    sessionId: randomUUID(),
  };
  const { sections } = await rpc.call(search, request, options);
  const found = new Map<UserId, FriendsUser>();
  for (const { user } of sections.flatMap(({ results }) => results)) {
    const id = fromTextId(user?.id);
    if (user && id && !found.has(id)) found.set(id, namedUser(id, user));
  }
  return [...found.values()];
}

function profile(userId: UserId, user: User): FriendsUser {
  return withNonEmpty(namedUser(userId, user), {
    isOfficial: user.official,
    isPopular: user.popular,
    snapProId: user.snapProId,
    profileTier: user.profileTier,
    bitmojiPublicInfo: nonEmpty({
      bitmojiAvatarId: user.bitmoji?.avatarId,
      bitmojiSelfieId: user.bitmoji?.selfieId,
      bitmojiSceneId: user.bitmoji?.sceneId,
      bitmojiBackgroundId: user.bitmoji?.backgroundId,
    }),
  });
}

/** The wire's `username` is the account's first name ever; people know the one chosen since. */
function namedUser(userId: UserId, user: User | SearchUser): FriendsUser {
  const { username, mutableUsername, displayName } = user;
  return withNonEmpty(
    { userId, username: mutableUsername || username },
    { displayName, mutableUsername },
  );
}
