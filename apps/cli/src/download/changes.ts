// The history that one download tells, and the changes between two.
import type { MyDataFriends, MyDataPerson } from "@snapcap/my-data";
import type { FriendCount } from "@snapcap/pages";
import type { Change } from "../lists/changes.ts";
import type { Named } from "../lists/people.ts";

/** A change whose date comes straight from the file. */
export interface LabelledChange extends Change {
  /** What the file calls the date in `at`. */
  dateLabel?: "Creation Timestamp" | "Last Modified Timestamp";
}

/** A download's friend lists, and when it was made. */
export interface DatedLists {
  lists: MyDataFriends;
  madeAt: Date;
}

/** The friends that have a date, and all former friends: newest first, the undated last. */
export function historyOf({ friends, deleted }: MyDataFriends): LabelledChange[] {
  const added = friends
    .filter(({ addedAt }) => addedAt)
    .map((person) => labelled("friend:added", { ...person, changedAt: undefined }));
  const former = deleted.map((person) => labelled("friend:removed", person));
  return [...added, ...former].sort((a, b) => Number(b.at ?? 0) - Number(a.at ?? 0));
}

function labelled(type: string, person: MyDataPerson): LabelledChange {
  const user = namesOf(person);
  const { addedAt, changedAt } = person;
  if (changedAt) return { at: changedAt, dateLabel: "Last Modified Timestamp", type, user };
  return addedAt ? { at: addedAt, dateLabel: "Creation Timestamp", type, user } : { type, user };
}

/** How many friends had been added by each date. Those with no date count from the start. */
export function countsOf({ lists: { friends }, madeAt }: DatedLists): FriendCount[] {
  const dates = friends.flatMap(({ addedAt }) => addedAt ?? []).sort((a, b) => +a - +b);
  const [latest, undated] = [dates.at(-1), friends.length - dates.length];
  if (!latest) return [];
  const counts = dates.map((at, n) => ({ at, count: undated + n + 1 }));
  return [...counts, { at: latest > madeAt ? latest : madeAt, count: friends.length }];
}

/** What differs between two downloads. People are matched by username, in any case. */
export function changesBetween(older: DatedLists, newer: DatedLists): Change[] {
  const [before, now] = [index(older.lists), index(newer.lists)];
  const times = { at: newer.madeAt, after: older.madeAt };
  const changes: Change[] = [];
  const add = (type: string, people: Iterable<[string, MyDataPerson]>, more?: Partial<Change>) => {
    for (const [, person] of people)
      changes.push({ ...times, type, user: namesOf(person), ...more });
  };
  const came = (list: ListName) => [...now[list]].filter(([name]) => !before[list].has(name));
  const left = (list: ListName) => [...before[list]].filter(([name]) => !now[list].has(name));
  const newFriends = new Map(came("friends"));
  const isAnswered = (name: string): boolean => now.friends.has(name) || now.blocked.has(name);

  add("friend:added", newFriends);
  add(
    "request:accepted",
    left("sentRequests").filter(([name]) => newFriends.has(name)),
  );
  add("friend:removed", left("friends"));
  add("request:received", came("receivedRequests"));
  add(
    "request:cancelled",
    left("receivedRequests").filter(([name]) => !isAnswered(name)),
  );
  add("request:sent", came("sentRequests"), { by: "holder" });
  add("user:blocked", came("blocked"), { by: "holder" });
  add("user:unblocked", left("blocked"));
  for (const [name, person] of now.friends) {
    const previous = before.friends.get(name);
    if (
      previous?.displayName &&
      person.displayName &&
      previous.displayName !== person.displayName
    ) {
      add("user:renamed", [[name, person]], { previous: namesOf(previous) });
    }
  }
  return changes;
}

type ListName = "friends" | "sentRequests" | "receivedRequests" | "blocked";

function index(lists: MyDataFriends): Record<ListName, Map<string, MyDataPerson>> {
  const byName = (list: ListName) =>
    new Map(lists[list].map((person) => [person.username.toLowerCase(), person]));
  return {
    friends: byName("friends"),
    sentRequests: byName("sentRequests"),
    receivedRequests: byName("receivedRequests"),
    blocked: byName("blocked"),
  };
}

function namesOf({ username, displayName }: MyDataPerson): Named {
  return { username, ...(displayName && { displayName }) };
}
