// What the commands read. The service, the store, a download and an archive each give this.
import type { ChatMessage, FriendCount, Member, Origin } from "@snapcap/pages";
import type { ListFlags } from "../grammar/list-flags.ts";
import type { Change } from "../lists/changes.ts";
import type { Named } from "../lists/people.ts";

/** The flags that say what is read. */
export interface SourceFlags extends ListFlags {
  from?: string[];
  offline?: boolean;
}

/** Something to list. Tables, CSV and pages use its fields, and JSON holds its `record`. */
export interface Recorded {
  /** As the SDK gave it. */
  record: unknown;
}

/** Someone in a friend list, and since when. */
export interface Listed extends Named, Recorded {
  at?: Date | undefined;
}

/** The holder's lists, from one moment. */
export type FriendLists = Record<"friends" | "requests" | "sent" | "blocked", Listed[]>;

/** Who came and who went. */
export interface History extends Origin {
  /** Newest first. */
  changes: Change[];
  /** Everyone who is in the holder's lists now. */
  people: Named[];
  /** The number of friends over time. */
  counts(): Promise<FriendCount[]>;
}

/** A conversation, by all that it may be called. */
export interface Chat {
  id: string;
  type: string;
  title?: string | undefined;
  formerTitles?: readonly string[] | undefined;
  /** The others in it. */
  members: readonly Named[];
  lastEventAt?: Date | undefined;
  messageCount?: number | undefined;
}

/** A message. One from a download has no ids. */
export interface Message extends Recorded, Omit<ChatMessage, keyof Member> {
  chat: Chat;
  from: Named;
  messageId?: bigint | undefined;
}

/** Which messages are wanted. */
export interface Query {
  order: "newest" | "oldest";
  since?: Date | undefined;
  until?: Date | undefined;
  /** Only so many of the newest. */
  limit?: number | undefined;
}

/** Which messages a search wants. */
export interface Search extends Query {
  chat?: Chat | undefined;
  /** A username. */
  sender?: string | undefined;
  text(text: string): boolean;
}

/** Where friend lists and their history come from. */
export interface FriendSource {
  friends(): Promise<FriendLists>;
  /** It may leave out what came before `since`. */
  history(since: Date | undefined): Promise<History>;
}

/** Where conversations come from. */
export interface ChatSource {
  /** The holder, and how old the facts are. */
  origin(): Origin & { holder: Named };
  /** The latest first. With `sure`, a name that cannot be looked up is an error, not a warning. */
  chats(options?: { sure: boolean }): Promise<(Chat & Recorded)[]>;
  /** Everyone in the holder's lists, with a chat or without. */
  people(): Promise<Named[]>;
  /** The chat whose whole id this is if it has a message, where that is quick to tell. */
  guess(id: string): Promise<Chat | undefined>;
  messages(chat: Chat, query: Query): AsyncIterable<Message>;
}

/** A source whose chats have their text, and so can be searched. */
export interface SearchSource extends ChatSource {
  search(search: Search): AsyncIterable<Message>;
}
