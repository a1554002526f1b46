import { type CallOptions, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { collect, conversationsIn, type MyDataConversation } from "./chats.ts";
import { openDownload, type Records } from "./download.ts";
import { type MyDataFilter, type MyDataReadOptions, testOf } from "./filter.ts";
import type { FriendSnapshot } from "./friend-history.ts";
import { type MyDataMedia, type MyDataMemories, mediaFinder, memoriesOf } from "./media.ts";
import type { ChatRecord } from "./message.ts";
import type { MyDataAccount, MyDataFriends } from "./people.ts";

/** A message that was saved, or had not yet expired. */
export interface MyDataMessage {
  /** A username. It is empty where the file names nobody. */
  sender: string;
  /** Whether the holder sent it. */
  own: boolean;
  sentAt: Date;
  /** `chat` for text; else `media`, `note`, `sticker`, `share`, `location`, `status` or a newer word. */
  kind: string;
  /** The file's own type in lower case, such as `statuscallmissedaudio`. */
  detail?: string;
  /** Absent where the file has none, as it often does. */
  text?: string;
  /** The file says only that a message was erased here. */
  erased?: true;
  /** Its files, if any are in the download. */
  media?: MyDataMedia[];
}

/** A message that was found, and where. */
export interface MyDataMatch extends MyDataMessage {
  conversationId: string;
  /** The group's name, as the message gives it. */
  title?: string;
}

/** An open download or archive. Each call reads the files that it needs, anew. */
export interface MyData {
  /** Whose it is, if it has a readable `account.json`. */
  readonly account: MyDataAccount | undefined;
  /** When it was made: the number in its name, or else the time of its files. */
  readonly madeAt: Date;
  /** The files and folders on disk that it reads. */
  readonly paths: readonly string[];
  /** How many bad records the reads so far have passed over. */
  readonly skipped: number;
  /** The friend lists, former friends among them. */
  friends(options?: CallOptions): Promise<MyDataFriends>;
  /** The friend lists with their dates, oldest first: one for each download that it holds. */
  friendSnapshots(options?: CallOptions): Promise<FriendSnapshot[]>;
  /** Every conversation that has a message, the latest first. */
  conversations(options?: CallOptions): Promise<MyDataConversation[]>;
  /** One conversation's messages, oldest first. A string is its `conversationId`, in any case. */
  messages(
    conversation: string | Pick<MyDataConversation, "conversationId">,
    options?: MyDataReadOptions,
  ): AsyncIterableIterator<MyDataMessage>;
  /** The messages that pass the filter, oldest first. With no filter, every message. */
  find(filter?: MyDataFilter): AsyncIterableIterator<MyDataMatch>;
  /** The messages of all conversations whose text passes the test, oldest first. */
  search(
    matches: (text: string) => boolean,
    options?: MyDataReadOptions,
  ): AsyncIterableIterator<MyDataMatch>;
  /** The photos and videos that were saved to Memories. */
  memories(options?: CallOptions): Promise<MyDataMemories>;
  /** Ends the reads that are under way, and refuses later ones. */
  close(): Promise<void>;
}

/** Opens a download: its zip, its unpacked folder, its parts or their folder, or one JSON file. */
export async function openMyData(path: string | readonly string[]): Promise<MyData> {
  const download = await openDownload(path);
  if (download.failure) throw download.failure;
  return myDataOver(download);
}

/** Derives all that a `MyData` gives from a download's or an archive's facts. */
export function myDataOver(source: Records): MyData {
  const closing = new AbortController();
  const untilClosed = ({ signal }: CallOptions = {}): { signal: AbortSignal } => {
    const either = signal ? AbortSignal.any([closing.signal, signal]) : closing.signal;
    either.throwIfAborted();
    return { signal: either };
  };

  async function* find(filter: MyDataFilter = {}): AsyncGenerator<MyDataMatch> {
    const keeps = testOf(filter);
    const options = untilClosed(filter);
    const found = await collect(source.messages({ ...filter, ...options }), keeps, filter.last);
    const mediaOf = filter.media === false ? undefined : await mediaFinder(source, found, options);
    // Each record is let go as its message is given.
    found.reverse();
    for (let record = found.pop(); record; record = found.pop()) {
      options.signal.throwIfAborted();
      yield toMatch(record, mediaOf && (await mediaOf(record)));
    }
  }
  const friendSnapshots = async (options?: CallOptions) =>
    source.friendSnapshots(untilClosed(options));

  return {
    account: source.account,
    madeAt: source.madeAt,
    paths: source.paths,
    get skipped() {
      return source.skipped;
    },
    friendSnapshots,
    friends: async (options) => ((await friendSnapshots(options)).at(-1) as FriendSnapshot).lists,
    conversations: async (options) => conversationsIn(source.messages(untilClosed(options))),
    find,
    async *messages(conversation, { signal, media } = {}) {
      const id = typeof conversation === "string" ? conversation : conversation?.conversationId;
      const found = typeof id === "string" ? find({ conversationId: id, signal, media }) : [];
      let isEmpty = true;
      for await (const { conversationId: _id, title: _title, ...message } of found) {
        isEmpty = false;
        yield message;
      }
      if (!isEmpty) return;
      const advice = "Give a conversationId from conversations().";
      const message = `The ${source.noun} has no chat ${quote(`${id}`)}. ${advice}`;
      throw new SnapcapError("config", message, { reason: "no_conversation" });
    },
    async *search(text, { signal, media } = {}) {
      if (typeof text !== "function") {
        throw new SnapcapError("config", "search() takes a function that tests a message's text.");
      }
      yield* find({ text, signal, media });
    },
    memories: async (options) => memoriesOf(source, untilClosed(options)),
    async close() {
      closing.abort(new SnapcapError("config", `The ${source.noun} was closed. Open it again.`));
    },
  };
}

function toMatch(record: ChatRecord, media: MyDataMedia[] | undefined): MyDataMatch {
  const { conversationId, title, sender, own, time, kind, detail, text, erased } = record;
  const match: MyDataMatch = { conversationId, sender, own, sentAt: new Date(time), kind };
  if (title) match.title = title;
  if (detail) match.detail = detail;
  if (erased) match.erased = true;
  else if (text) match.text = text;
  if (media?.length) match.media = media;
  return match;
}
