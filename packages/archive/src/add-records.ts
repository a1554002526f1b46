// Adds what the downloads' JSON files hold: chats, snaps, friend lists and the rows of Memories.
import type { FriendSnapshot } from "@snapcap/my-data";
import { fingerprintOf, type Read, type Reading } from "./given.ts";
import type { Added, Head } from "./head.ts";
import { memoryLikeness, messageLikeness } from "./likeness.ts";
import { compare, isoTime, LISTS, MemoryLine, MessageLine } from "./lines.ts";
import { mergeIntoList } from "./list.ts";
import { assertChats } from "./sorter.ts";
import type { Writer } from "./writer.ts";

/** Writes what was read into the record's lists, and gives the head that names them. */
export async function addRecords(
  writer: Writer,
  head: Head,
  { sorter, readings }: Read,
  signal?: AbortSignal,
): Promise<Head> {
  const chats = new Map(head.chats.map((chat) => [chat.id.toLowerCase(), chat]));
  for await (const [id, views] of sorter.chats()) {
    signal?.throwIfAborted();
    const held = chats.get(id.toLowerCase());
    const titles = new Set(held?.titles);
    for (const view of views) for (const { title } of view) if (title) titles.add(title);
    const list = await mergeIntoList(writer, held, views, MessageLine, messageLikeness);
    const chat = { ...list, id: held && held.id < id ? held.id : id, titles: [...titles].sort() };
    assertChats(chats.set(id.toLowerCase(), chat).size);
  }

  const rows = readings.map((reading) => reading.rows);
  let { memories } = head;
  if (rows.some((lines) => lines.length > 0)) {
    memories = await mergeIntoList(writer, memories, rows, MemoryLine, memoryLikeness);
  }
  const added = [...head.downloads];
  for (const reading of readings) added.push(...(await toAdded(reading, writer)));
  const read = readings.flatMap((one) => (one.isWhole && fingerprintOf(one.download)) || []);
  return {
    ...head,
    downloads: inOrder(added),
    chats: [...chats.values()].sort((a, b) => compare(a.id, b.id)),
    memories,
    read: [...new Set([...head.read, ...read])].sort(),
  };
}

async function toAdded(reading: Reading, writer: Writer): Promise<Added[]> {
  const { download, account, latest, snapshots } = reading;
  const entry = ({ madeAt, datedBy }: Pick<FriendSnapshot, "madeAt" | "datedBy">): Added => {
    if (datedBy === "name") return { madeAt: madeAt.toISOString(), datedBy, account };
    // With no time in its name, a download is as new as the last thing in it.
    const time = Math.max(datedBy === "contents" ? madeAt.getTime() : 0, latest);
    if (time === 0) return { datedBy, account };
    return { madeAt: isoTime(time, true), datedBy: "contents", account };
  };
  const added: Added[] = [];
  for (const snapshot of snapshots) {
    const people = LISTS.flatMap((list) =>
      snapshot.lists[list].map((person) => ({ list, ...person })),
    );
    added.push({ ...entry(snapshot), friends: await writer.putList(people) });
  }
  return added.length > 0 ? added : [entry(download)];
}

/** Oldest first, and without those that tell nothing that another does not. */
function inOrder(added: Added[]): Added[] {
  const byText = new Map(added.map((one) => [JSON.stringify([one.madeAt ?? "", one]), one]));
  const all = [...byText].sort(([a], [b]) => compare(a, b)).map(([, one]) => one);
  return all.filter((other) => !all.some((one) => one !== other && tellsAll(one, other)));
}

/** The same download may come in parts, or unpacked under a name that has no time. */
function tellsAll(one: Added, other: Added): boolean {
  const isSameTime = one.madeAt === other.madeAt && one.datedBy === other.datedBy;
  const isBetterDated = one.datedBy === "name" && other.datedBy !== "name";
  const has = (field: "account" | "friends"): boolean =>
    !other[field] || JSON.stringify(one[field]) === JSON.stringify(other[field]);
  return (isSameTime || isBetterDated) && has("account") && has("friends");
}
