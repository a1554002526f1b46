import { foldText } from "@snapcap/core/internal";
import type { Named } from "@snapcap/pages";
import type { Column } from "../output/column.ts";

export type { Named };

/** What tells someone from all others in their source: their id, or else their username. */
export function keyOf({ userId, username = "" }: Named): string {
  return userId ?? lowerAscii(username);
}

/** Whether that is the person's username, in either case. */
export function hasUsername(person: Named | undefined, text: string): boolean {
  return text !== "" && lowerAscii(person?.username ?? "") === lowerAscii(text);
}

/** `toLowerCase` would also take the Kelvin sign for a k. */
function lowerAscii(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The username, name and id of the person whom an item is about. */
export function personColumns<Item>(personOf: (item: Item) => Named): Column<Item>[] {
  return [
    { field: "username", title: "USERNAME", cell: (item) => personOf(item).username },
    {
      field: "displayName",
      title: "NAME",
      shrinks: true,
      cell: (item) => personOf(item).displayName,
    },
    { field: "userId", title: "ID", verbatim: true, cell: (item) => personOf(item).userId },
  ];
}

/** Those whose username or name holds the text, ignoring case and accents. */
export function matching<T extends Named>(people: readonly T[], text: string): T[] {
  const wanted = foldText(text.trim().replace(/^@(?=.)/, ""));
  return people.filter(({ username = "", displayName = "" }) =>
    [username, displayName].some((name) => foldText(name).includes(wanted)),
  );
}
