// The archive's records as the site takes them.

import { isUuid } from "@snapcap/core";
import { friendHistory } from "@snapcap/my-data";
import {
  type Attachment,
  ChatMediaPairing,
  type ChatRecord,
  dayOf,
  pairMemories,
} from "@snapcap/my-data/internal";
import type { ChatMessage, DatedMedia, Media, Site, SiteChat } from "@snapcap/pages";
import type { ArchiveCounts } from "./head.ts";
import type { HeldFile, Holdings } from "./holdings.ts";
import { type HeldRecord, LISTS } from "./lines.ts";

/** What an archive holds, and what in it could not be paired. */
export interface ArchiveSummary {
  total: ArchiveCounts;
  /** Chat media that joined no message. The pages show them by their day. */
  unpairedMedia: number;
  /** Memories that a download lists, and whose file none had. */
  memoriesWithoutFile: number;
}

/** Each 100 characters of text count as one more. */
const MAX_KEPT_RECORDS = 150_000;

/** The summary's counts of chats and messages are final once the site's chats have been read. */
export async function siteOf(
  holdings: Holdings,
  tick: () => void,
): Promise<{ site: Site; summary: ArchiveSummary }> {
  const files = await holdings.files();
  const chatFiles = files.filter(({ folder }) => folder === "chat_media");
  const pairing = new ChatMediaPairing(chatFiles);
  // Pairing must see every chat before the first page. As many as fit are kept, not read twice.
  const kept = new Map<string, HeldRecord[]>();
  let room = MAX_KEPT_RECORDS;
  for (const conversation of chatFiles.length > 0 ? holdings.conversations() : []) {
    tick();
    const records = await holdings.records(conversation);
    for (const record of records) {
      pairing.note(record);
      room -= 1 + (record.text?.length ?? 0) / 100;
    }
    if (room > 0) kept.set(conversation[0].id, records);
  }
  const unpaired = pairing.unpaired();
  const { memories, missing } = pairMemories(files, await holdings.memoryRows());
  const media = chatFiles.filter(({ name }) => !/^.{11}(overlay|thumbnail|metadata)~/.test(name));
  const total = { conversations: 0, messages: 0, media: media.length, memories: memories.length };

  const snapshots = await holdings.snapshots();
  // From every download, so that someone who is in no list today keeps their name.
  const everyone = snapshots.flatMap(({ lists }) =>
    LISTS.toReversed().flatMap((list) => lists[list]),
  );
  const names = new Map<string, string>();
  for (const { username, displayName } of [...everyone, holdings.account ?? { username: "" }]) {
    if (displayName) names.set(username.toLowerCase(), displayName);
  }

  const toMessage = (record: ChatRecord): ChatMessage => {
    const { sender, own, kind, detail, erased, text } = record;
    const attached = pairing.of(record);
    return {
      sender,
      senderName: names.get(sender.toLowerCase()),
      own,
      sentAt: new Date(record.time),
      kind,
      detail,
      erased,
      text: erased ? undefined : text,
      media: attached.length > 0 ? attached.map(toMedia) : undefined,
    };
  };
  async function* chats(): AsyncGenerator<SiteChat> {
    for (const conversation of holdings.conversations()) {
      const [{ id }] = conversation;
      const records = kept.get(id) ?? (await holdings.records(conversation));
      const count = records.filter(({ isSnap }) => !isSnap).length;
      total.messages += count;
      total.conversations += Math.sign(count);
      const title = records.findLast((record) => record.title)?.title;
      yield {
        id: id.toLowerCase(),
        title: title ?? names.get(id.toLowerCase()) ?? (isUuid(id) ? "Group without a name" : id),
        username: title || isUuid(id) || id === "" ? undefined : id,
        messages: records.map(toMessage),
      };
    }
  }

  const [oldest, newest] = [snapshots.at(0), snapshots.at(-1)];
  const site: Site = {
    account: holdings.account?.username,
    downloads: holdings.head.downloads.flatMap(({ madeAt }) => (madeAt ? new Date(madeAt) : [])),
    chats: chats(),
    memories: memories.map((memory) => dated(memory, memory.time, memory.day, memory.place)),
    memoriesWithoutFile: missing,
    unpairedMedia: unpaired.map((one) => dated(one, one.file.time, dayOf(one.file))),
    friends: newest && {
      lists: newest.lists,
      ...friendHistory(snapshots),
      asOf: newest.madeAt,
      comparedWith: oldest === newest ? undefined : oldest?.madeAt,
    },
  };
  return { site, summary: { total, unpairedMedia: unpaired.length, memoriesWithoutFile: missing } };
}

function toMedia({ file, overlay }: Attachment<HeldFile>): Media {
  return { kind: file.kind, file: file.file, overlay: overlay?.file };
}

function dated(
  one: Attachment<HeldFile>,
  time?: number,
  day?: string,
  place?: DatedMedia["place"],
): DatedMedia {
  return { ...toMedia(one), takenAt: time === undefined ? undefined : new Date(time), day, place };
}
