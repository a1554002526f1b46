import * as z from "zod";
import { Holding } from "./holding.ts";
import { type Fields, plainName, type Scan, scanAll } from "./records.ts";
import { parseTime } from "./times.ts";

/** Whose download it is. */
export interface MyDataAccount {
  username: string;
  displayName?: string;
}

/** Someone in one of the friend lists. A download has no user ids. */
export interface MyDataPerson {
  username: string;
  displayName?: string;
  /** The file's "Creation Timestamp". */
  addedAt?: Date;
  /** The file's "Last Modified Timestamp". For a former friend it may or may not be the end. */
  changedAt?: Date;
  /** How they were added, in the file's words. */
  source?: string;
}

/** The sections of `friends.json`, each in the file's order. A person may be in two. */
export interface MyDataFriends {
  /** "Friends". Whether all of them are mutual is not known. */
  friends: MyDataPerson[];
  /** "Friend Requests Sent" */
  sentRequests: MyDataPerson[];
  /** "Pending Requests" */
  receivedRequests: MyDataPerson[];
  /** "Blocked Users" */
  blocked: MyDataPerson[];
  /** "Deleted Friends". The file does not say who ended a friendship. */
  deleted: MyDataPerson[];
  /** "Ignored Snapchatters" */
  ignored: MyDataPerson[];
  /** "Hidden Friend Suggestions" */
  hiddenSuggestions: MyDataPerson[];
}

const SECTIONS = new Map<string, keyof MyDataFriends>([
  ["friends", "friends"],
  ["friendrequestssent", "sentRequests"],
  ["pendingrequests", "receivedRequests"],
  ["blockedusers", "blocked"],
  ["deletedfriends", "deleted"],
  ["ignoredsnapchatters", "ignored"],
  ["hiddenfriendsuggestions", "hiddenSuggestions"],
]);

const username = z.string().trim().min(1);
/** A detail of the wrong type is not worth losing the person for. */
const detail = z.string().optional().catch(undefined);
const Account = z.object({ username, name: detail });
const Person = z.object({
  username,
  displayname: detail,
  creationtimestamp: detail,
  lastmodifiedtimestamp: detail,
  source: detail,
});

/** Reads the two names from `account.json`, and parses none of its other sections. */
export async function readAccount(scan: Scan): Promise<MyDataAccount | undefined> {
  let account: MyDataAccount | undefined;
  const take = (fields: Fields): boolean => {
    const { data } = Account.safeParse(fields);
    if (data) account = { username: data.username, ...(data.name && { displayName: data.name }) };
    return data !== undefined;
  };
  await scanAll(scan, {
    maxRecords: 100,
    list: (section) => (plainName(section) === "basicinformation" ? take : undefined),
  });
  return account;
}

/** Reads `friends.json`. A file with none of its sections gives `undefined`. */
export async function readFriends(scan: Scan): Promise<MyDataFriends | undefined> {
  let lists: MyDataFriends | undefined;
  const holding = new Holding();
  await scanAll(scan, {
    maxRecords: 200_000,
    list(name) {
      const section = SECTIONS.get(plainName(name));
      if (!section) return undefined;
      lists ??= emptyLists();
      const people = lists[section];
      return (fields) => {
        const { data } = Person.safeParse(fields);
        if (!data) return false;
        holding.add(Object.values(data).join("").length);
        people.push(toPerson(data));
        return true;
      };
    },
  });
  return lists;
}

function emptyLists(): MyDataFriends {
  return {
    friends: [],
    sentRequests: [],
    receivedRequests: [],
    blocked: [],
    deleted: [],
    ignored: [],
    hiddenSuggestions: [],
  };
}

function toPerson(record: z.infer<typeof Person>): MyDataPerson {
  const [added, changed] = [record.creationtimestamp, record.lastmodifiedtimestamp].map(parseTime);
  return {
    username: record.username,
    ...(record.displayname && { displayName: record.displayname }),
    ...(added && { addedAt: new Date(added) }),
    ...(changed && { changedAt: new Date(changed) }),
    ...(record.source && { source: record.source }),
  };
}
