// The history that one download tells, and the changes between several. It is all pure.
import type { MyDataFriends, MyDataPerson } from "./people.ts";

/** One download's friend lists, and when it was made. */
export interface FriendSnapshot {
  lists: MyDataFriends;
  madeAt: Date;
  /**
   * Where `madeAt` comes from: the download's name, or the latest date in its lists, on or after
   * which it was made. With neither, it is the time of its files, which proves nothing.
   */
  datedBy: "name" | "contents" | "nothing";
  /** The holder's username. */
  account?: string | undefined;
}

/** A change among friends. */
export interface MyDataChange {
  /** A friend event's type, such as `friend:added`. */
  type: string;
  /** The file's own date if there is a `dateLabel`; else that of the download that shows it. */
  at?: Date;
  /** The date of the download before that one. */
  after?: Date;
  user: Pick<MyDataPerson, "username" | "displayName">;
  /** The names before a `user:renamed`. */
  previous?: Pick<MyDataPerson, "username" | "displayName">;
  by?: "holder";
  /** What the file calls the date in `at`. */
  dateLabel?: "Creation Timestamp" | "Last Modified Timestamp";
}

/** What changed, newest first, and the number of friends over time, oldest first. */
export interface MyDataHistory {
  changes: MyDataChange[];
  counts: { at: Date; count: number }[];
}

/** Puts snapshots oldest first, and says what told their order. A file's time on disk never does. */
export function orderSnapshots(given: readonly FriendSnapshot[]): {
  ordered: FriendSnapshot[];
  by: "name" | "contents" | "order given";
} {
  const times = {
    name: given.map(({ madeAt, datedBy }) => (datedBy === "name" ? Number(madeAt) : 0)),
    contents: given.map(({ lists }) => latestIn(lists)),
  };
  for (const by of ["name", "contents"] as const) {
    const time = new Map(given.map((snapshot, n) => [snapshot, times[by][n] ?? 0]));
    if (times[by].includes(0) || new Set(times[by]).size < given.length) continue;
    return { ordered: given.toSorted((a, b) => (time.get(a) ?? 0) - (time.get(b) ?? 0)), by };
  }
  return { ordered: [...given], by: "order given" };
}

/** The latest date in the lists, in milliseconds; 0 if they have none. */
export function latestIn(lists: MyDataFriends): number {
  return (Object.values(lists).flat() as MyDataPerson[]).reduce(
    (latest, { addedAt = 0, changedAt = 0 }) => Math.max(latest, +addedAt, +changedAt),
    0,
  );
}

/** What one snapshot's own dates tell, or what changed between several, given oldest first. */
export function friendHistory(ordered: readonly FriendSnapshot[]): MyDataHistory {
  const [first, second] = ordered;
  if (first && !second) return { changes: historyOf(first.lists), counts: countsOf(first) };
  const changes = ordered.map((newer, n) => {
    const older = ordered[n - 1];
    return older ? changesBetween(older, newer) : [];
  });
  const counts = ordered
    .filter(({ datedBy }) => datedBy !== "nothing")
    .map(({ madeAt, lists }) => ({ at: madeAt, count: lists.friends.length }));
  return { changes: changes.reverse().flat(), counts };
}

const newestFirst = (a: MyDataChange, b: MyDataChange): number => +(b.at ?? 0) - +(a.at ?? 0);

/** The friends that have a date, and all former friends: newest first, the undated last. */
function historyOf({ friends, deleted }: MyDataFriends): MyDataChange[] {
  const added = friends
    .filter(({ addedAt }) => addedAt)
    .map((person) => labelled("friend:added", person));
  const former = deleted.map((person) => labelled("friend:removed", person, person.changedAt));
  return [...added, ...former].sort(newestFirst);
}

function labelled(type: string, person: MyDataPerson, changedAt?: Date): MyDataChange {
  const [user, at] = [namesOf(person), person.addedAt];
  if (changedAt) return { at: changedAt, dateLabel: "Last Modified Timestamp", type, user };
  return at ? { at, dateLabel: "Creation Timestamp", type, user } : { type, user };
}

/** How many friends had been added by each date. Those with no date count from the start. */
function countsOf({ lists: { friends }, madeAt }: FriendSnapshot): MyDataHistory["counts"] {
  const dates = friends.flatMap(({ addedAt }) => addedAt ?? []).sort((a, b) => +a - +b);
  const [latest, undated] = [dates.at(-1), friends.length - dates.length];
  if (!latest) return [];
  const counts = dates.map((at, n) => ({ at, count: undated + n + 1 }));
  return [...counts, { at: latest > madeAt ? latest : madeAt, count: friends.length }];
}

/** What differs between two downloads. People are matched by username, in any case. */
function changesBetween(older: FriendSnapshot, newer: FriendSnapshot): MyDataChange[] {
  const [before, now] = [index(older.lists), index(newer.lists)];
  const after = older.datedBy === "nothing" ? undefined : older.madeAt;
  const at =
    newer.datedBy === "nothing" || (after && newer.madeAt <= after) ? undefined : newer.madeAt;
  const times = { ...(at && { at }), ...(after && { after }) };
  const changes: MyDataChange[] = [];
  const add = (type: string, people: [string, MyDataPerson][], more?: Partial<MyDataChange>) => {
    for (const [, person] of people) {
      const { addedAt } = person;
      const isDated = type === "friend:added" && addedAt && at && after;
      const own = isDated && addedAt > after && addedAt <= at && labelled(type, person);
      changes.push({ ...times, type, user: namesOf(person), ...own, ...more });
    }
  };
  const came = (list: ListName) => [...now[list]].filter(([name]) => !before[list].has(name));
  const left = (list: ListName) => [...before[list]].filter(([name]) => !now[list].has(name));
  const isNewFriend = (name: string) => now.friends.has(name) && !before.friends.has(name);
  const isAnswered = (name: string) => now.friends.has(name) || now.blocked.has(name);
  const accepted = left("sentRequests").filter(([name]) => isNewFriend(name));
  const cancelled = left("receivedRequests").filter(([name]) => !isAnswered(name));

  add("friend:added", came("friends"));
  add("request:accepted", accepted);
  add("friend:removed", left("friends"));
  add("request:received", came("receivedRequests"));
  add("request:cancelled", cancelled);
  add("request:sent", came("sentRequests"), { by: "holder" });
  add("user:blocked", came("blocked"), { by: "holder" });
  add("user:unblocked", left("blocked"));
  for (const [name, person] of now.friends) {
    const previous = before.friends.get(name);
    if (!previous?.displayName || !person.displayName) continue;
    if (previous.displayName === person.displayName) continue;
    add("user:renamed", [[name, person]], { previous: namesOf(previous) });
  }
  return changes.sort(newestFirst);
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

function namesOf({ username, displayName }: MyDataPerson): MyDataChange["user"] {
  return { username, ...(displayName && { displayName }) };
}
