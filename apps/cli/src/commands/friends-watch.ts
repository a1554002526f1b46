import type { FriendsEvent, SnapcapClient } from "@snapcap/native";
import { withClient } from "../account.ts";
import { interruption as signal } from "../interruption.ts";
import { printEvents, type WatchFlags } from "../output/events.ts";
import { lookUp, type Person, senderOf } from "../people.ts";

/** `snapcap friends watch` */
export function watchFriends(flags: WatchFlags): Promise<void> {
  return withClient(flags, (client) =>
    printEvents<FriendsEvent>(flags, {
      watch: (options) => client.friends.watch(options),
      // It holds the whole graph, and only follows the events that say what changed.
      shows: (event) => event.type !== "change",
      async cells(event) {
        const person = await subjectOf(event, client);
        return [event.type, person?.username, person?.displayName, person?.userId];
      },
    }),
  );
}

/** Whom an event is about. Only a user who is in neither the event nor the graph costs a request. */
async function subjectOf(event: FriendsEvent, client: SnapcapClient): Promise<Person | undefined> {
  if (event.type === "change") return undefined;
  if (event.type === "friend:added") return event.payload;
  if (event.type === "request:received") return senderOf(event.payload);
  if (event.type === "friend:removed" && event.lastKnown) return event.lastKnown;
  const id = event.payload;
  const friend = (await client.friends.list({ signal })).find(({ userId }) => userId === id);
  return friend ?? (await lookUp(client, [id]))(id);
}
