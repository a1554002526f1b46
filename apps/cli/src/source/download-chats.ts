import { isSnapcapError } from "@snapcap/core";
import type { MyData, MyDataMatch, MyDataPerson } from "@snapcap/my-data";
import { collect, interruption as signal } from "../interruption.ts";
import type { Named } from "../lists/people.ts";
import { kindOf, withDownload } from "./downloads.ts";
import type { Chat, Message, Query, Search, SearchSource, SourceFlags } from "./source.ts";

/** The conversations of a download or an archive. */
export function withDownloadChats(
  flags: SourceFlags,
  work: (source: SearchSource) => Promise<void>,
): Promise<void> {
  return withDownload(flags, async (download) => {
    const people = await peopleIn(download);
    const personOf = (username: string): Named => ({
      username,
      displayName: people.get(username.toLowerCase())?.displayName,
    });
    const chatOf = (id: string, title?: string): Chat =>
      title
        ? { id, type: "group", title, members: [] }
        : { id, type: "one-on-one", members: [personOf(id)] };

    async function* find(
      { order, limit: last, chat, ...filter }: Query & Partial<Search>,
      recordOf: (match: MyDataMatch) => unknown,
    ): AsyncGenerator<Message> {
      const media = flags.format === "json";
      const found = download.find({ ...filter, conversationId: chat?.id, last, media, signal });
      for await (const match of order === "oldest" ? found : (await collect(found)).reverse()) {
        const { conversationId, title, sender, own, sentAt, kind, detail, text, erased } = match;
        const about = { chat: chat ?? chatOf(conversationId, title), from: personOf(sender) };
        yield { ...about, own, sentAt, kind, detail, text, erased, record: recordOf(match) };
      }
    }

    await work({
      origin() {
        const { account, madeAt } = download;
        const holder = account ?? {};
        return { source: kindOf(flags.from), account: account?.username, asOf: madeAt, holder };
      },
      async chats() {
        return (await download.conversations({ signal })).map((record) => ({
          ...record,
          id: record.conversationId,
          members: (record.type === "group" ? record.members : [record.conversationId]).map(
            personOf,
          ),
          record,
        }));
      },
      people: async () => [...people.values()],
      // A friend's username is their chat's id, which spares a pass over all the other chats.
      async guess(id) {
        const username = people.get(id.toLowerCase())?.username;
        return username ? chatOf(username) : undefined;
      },
      messages: (chat, query) =>
        find({ ...query, chat }, ({ conversationId, title, ...message }) => message),
      search: (search) => find(search, (match) => match),
    });
  });
}

/** By username in lower case, with the latest name. Without friend lists it is the holder alone. */
async function peopleIn(download: MyData): Promise<Map<string, Named>> {
  const snapshots = await download.friendSnapshots({ signal }).catch((error: unknown) => {
    if (!isSnapcapError(error)) throw error;
    return [];
  });
  const all = snapshots
    .toReversed()
    .flatMap(({ lists }): MyDataPerson[] => Object.values(lists).flat());
  const people = new Map<string, Named>();
  for (const person of download.account ? [download.account, ...all] : all) {
    const key = person.username.toLowerCase();
    if (!people.get(key)?.displayName) people.set(key, person);
  }
  return people;
}
