// Picks the source that the flags name. Only that one's code is loaded.
import type { ChatSource, FriendSource, SearchSource, SourceFlags } from "./source.ts";

type Work<Source> = (source: Source) => Promise<void>;

/** Runs `work` on the friends of the downloads, the store or the service. */
export async function withFriends(flags: SourceFlags, work: Work<FriendSource>): Promise<void> {
  if (!flags.from) return (await import("./account-friends.ts")).withAccountFriends(flags, work);
  return (await import("./download-friends.ts")).withDownloadFriends(flags, work);
}

/** Runs `work` on the conversations of the download, or of the service. */
export async function withChats(flags: SourceFlags, work: Work<ChatSource>): Promise<void> {
  if (!flags.from) return (await import("./account-chats.ts")).withAccountChats(flags, work);
  return withSearch(flags, work);
}

/** Runs `work` on the conversations of the download. The service hands most over encrypted. */
export async function withSearch(flags: SourceFlags, work: Work<SearchSource>): Promise<void> {
  return (await import("./download-chats.ts")).withDownloadChats(flags, work);
}
