import { isUuid } from "@snapcap/core";
import type { RawEncryptedMessage } from "@snapcap/native";
import { withClient } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import type { Cell } from "../output/cells.ts";
import { printEvents, type WatchFlags } from "../output/events.ts";
import { printListing } from "../output/listing.ts";
import { withProgress } from "../output/progress.ts";
import { lookUp, type Person } from "../people.ts";

/** `snapcap conversations list` */
export function list(flags: GlobalFlags): Promise<void> {
  return withClient(flags, async (client) => {
    const records = await withProgress("Reading conversations", () =>
      client.messaging.listConversations({ signal }),
    );
    const rows = async (): Promise<Cell[][]> => {
      const untitled = records.flatMap(({ title, participants }) => (title ? [] : participants));
      const personOf = await withProgress("Looking up names", () => lookUp(client, untitled));
      return records.map(({ conversationId, type, title, participants, lastEventAt }) => {
        const others = participants.filter((id) => id !== client.self?.userId);
        const name = title || others.map((id) => handleOf(personOf(id))).join(", ");
        return [conversationId, type, name, lastEventAt];
      });
    };
    await printListing(flags, {
      records,
      rows,
      columns: [
        { title: "ID" },
        { title: "TYPE" },
        { title: "WITH", shrinks: true },
        { title: "LAST" },
      ],
      empty: "No conversations.",
    });
  });
}

/** `snapcap conversations history <id>` */
export function history(flags: GlobalFlags & { limit?: number }, argument: string): Promise<void> {
  return withClient(flags, async (client) => {
    const id = argument.trim();
    if (!isUuid(id)) {
      const message = "That is no conversation's id. Take one from `snapcap conversations list`.";
      throw new Stop(Exit.usage, message);
    }
    const records: RawEncryptedMessage[] = [];
    await withProgress("Reading messages", async (update) => {
      for await (const message of client.messaging.history(id, { limit: flags.limit, signal })) {
        update(`Reading messages: ${records.push(message)}`);
      }
    });
    const rows = async (): Promise<Cell[][]> => {
      const senders = records.map(({ senderUserId }) => senderUserId);
      const personOf = await withProgress("Looking up names", () => lookUp(client, senders));
      return records.map((message) => cellsOf(message, personOf(message.senderUserId)));
    };
    await printListing(flags, {
      records,
      rows,
      columns: [{ title: "TIME" }, { title: "FROM" }, { title: "KIND" }, { title: "TEXT" }],
      empty: "No messages.",
    });
  });
}

/** `snapcap conversations watch` */
export function watchMessages(flags: WatchFlags): Promise<void> {
  return withClient(flags, (client) =>
    printEvents(flags, {
      watch: (options) => client.messaging.watch(options),
      async cells({ payload }: { payload: RawEncryptedMessage }) {
        const sender = (await lookUp(client, [payload.senderUserId]))(payload.senderUserId);
        return [...cellsOf(payload, sender), payload.conversationId];
      },
    }),
  );
}

function cellsOf(message: RawEncryptedMessage, sender: Person): Cell[] {
  const { serverTimestampMs, kind, encrypted, cleartextBody } = message;
  const time = serverTimestampMs ? new Date(Number(serverTimestampMs)) : undefined;
  return [time, handleOf(sender), kind, encrypted ? "(encrypted)" : cleartextBody];
}

function handleOf({ username, userId }: Person): string {
  return username || userId;
}
