import type { FriendHistory } from "../friend-history.ts";
import type { Media } from "../media.ts";
import type { ChatMessage } from "../message.ts";

/** Everything that an archive's site shows. */
export interface Site {
  /** The holder's username. */
  account?: string | undefined;
  /** When each download was made. */
  downloads: readonly Date[];
  /** Read once, one at a time. */
  chats: AsyncIterable<SiteChat> | Iterable<SiteChat>;
  memories: readonly DatedMedia[];
  /** How many Memories the downloads list and have no file for. */
  memoriesWithoutFile?: number | undefined;
  /** The chat media that joined no message. */
  unpairedMedia: readonly DatedMedia[];
  friends?: SiteFriends | undefined;
  /** Makes every page say that its content is invented. */
  sample?: boolean | undefined;
}

/** A conversation, with its messages and snaps oldest first. */
export interface SiteChat {
  /** Unique, and the same in every run. Its hash names the chat's pages. */
  id: string;
  title: string;
  /** The other person, in a chat of two. */
  username?: string | undefined;
  messages: readonly ChatMessage[];
}

/** A file that stands by its date. */
export interface DatedMedia extends Media {
  takenAt?: Date | undefined;
  /** `YYYY-MM-DD`, for when the time is not known. */
  day?: string | undefined;
  place?: { latitude: number; longitude: number } | undefined;
}

/** Someone in a friend list. */
export interface SitePerson {
  username: string;
  displayName?: string | undefined;
}

/** The newest download's lists, and the history over all downloads. */
export interface SiteFriends extends Omit<FriendHistory, "source"> {
  lists: Record<
    "friends" | "deleted" | "receivedRequests" | "sentRequests" | "blocked",
    readonly SitePerson[]
  >;
}

/** A file of the site, with its path from the archive's folder. */
export interface SiteFile {
  path: string;
  content: string;
}
