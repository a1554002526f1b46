import type { Friend, IFriendsManager } from "@snapcap/native";
import { withClient } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags, Handler } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import type { Cell } from "../output/cells.ts";
import { type Listing, printListing } from "../output/listing.ts";
import { withProgress } from "../output/progress.ts";
import { byUsername, type Person, recipientOf, senderOf } from "../people.ts";

const PERSON = [{ title: "USERNAME" }, { title: "NAME", shrinks: true }, { title: "ID" }];

/** `snapcap friends list`, `requests`, `sent` and `blocked`. */
export const lists: Record<"list" | "requests" | "sent" | "blocked", Handler<object>> = {
  list: listing(async (friends) => {
    const records = await friends.list({ signal });
    const row = (friend: Friend): Cell[] => [...cellsOf(friend), friend.addedAt];
    const rows = (): Cell[][] => byUsername(records).map(row);
    return { records, rows, columns: [...PERSON, { title: "ADDED" }], empty: "No friends." };
  }),

  requests: listing(async (friends) => {
    const records = await friends.receivedRequests({ signal });
    const senders = records.map((request) => ({ ...senderOf(request), at: request.receivedAt }));
    const rows = (): Cell[][] => byUsername(senders).map((from) => [...cellsOf(from), from.at]);
    const columns = [...PERSON, { title: "RECEIVED" }];
    return { records, rows, columns, empty: "No request waits for your answer." };
  }),

  sent: listing(async (friends) => {
    const records = await friends.sentRequests({ signal });
    const rows = (): Cell[][] => byUsername(records.map(recipientOf)).map(cellsOf);
    return { records, rows, columns: PERSON, empty: "No request of yours waits for an answer." };
  }),

  blocked: listing(async (friends) => {
    const records = await friends.blocked({ signal });
    const rows = (): Cell[][] => byUsername(records).map(cellsOf);
    return { records, rows, columns: PERSON, empty: "You have blocked nobody." };
  }),
};

/** `snapcap friends search <query...>` */
export function search(flags: GlobalFlags, ...words: string[]): Promise<void> {
  return listing(async (friends) => {
    const query = words.join(" ").trim();
    if (query === "") throw new Stop(Exit.usage, "The query is empty. Give a part of a name.");
    const records = await friends.search(query, { signal });
    return { records, rows: () => records.map(cellsOf), columns: PERSON, empty: "Nobody found." };
  })(flags);
}

function listing(read: (friends: IFriendsManager) => Promise<Listing>): Handler<object> {
  return (flags) =>
    withClient(flags, async ({ friends }) =>
      printListing(flags, await withProgress("Asking the service", () => read(friends))),
    );
}

function cellsOf({ username, displayName, userId }: Person): Cell[] {
  return [username, displayName, userId];
}
