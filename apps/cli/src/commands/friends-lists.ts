import { matching, personColumns } from "../lists/people.ts";
import type { Column } from "../output/column.ts";
import { writeList } from "../output/list.ts";
import { withFriends } from "../source/open.ts";
import type { FriendLists, Listed, SourceFlags } from "../source/source.ts";

const time = (field: string, title: string): Column<Listed>[] => [
  { field, title, cell: ({ at }) => at },
];

const LISTS = {
  friends: { noun: "friend", empty: "No friends.", more: time("addedAt", "ADDED") },
  requests: {
    noun: "request",
    empty: "No request waits for your answer.",
    more: time("receivedAt", "RECEIVED"),
  },
  sent: { noun: "request", empty: "No request of yours waits for an answer.", more: [] },
  blocked: { noun: "user", empty: "You have blocked nobody.", more: [] },
};

/** `snapcap friends list [text...]`, `export`, `requests`, `sent` or `blocked`. */
export function list(
  name: keyof FriendLists,
): (flags: SourceFlags, ...words: string[]) => Promise<void> {
  const { noun, empty, more } = LISTS[name];
  return (flags, ...words) =>
    withFriends(flags, async (source) => {
      const people = (await source.friends())[name];
      await writeList<Listed>(flags, {
        records: words.length > 0 ? matching(people, words.join(" ")) : people,
        columns: [...personColumns((person: Listed) => person), ...more],
        json: ({ record }) => record,
        sortBy: ({ username }) => username,
        noun,
        empty: words.length > 0 ? "No friend's name holds that." : empty,
      });
    });
}
