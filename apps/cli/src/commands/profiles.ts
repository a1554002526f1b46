import { readdir } from "node:fs/promises";
import { dirname } from "node:path";
import { quote } from "@snapcap/core/internal";
import { inspectSession } from "@snapcap/native";
import { Exit, Stop, systemCode } from "../failure.ts";
import { offlineFriends } from "../friend-graph.ts";
import type { ListFlags } from "../grammar/list-flags.ts";
import { interruption as signal } from "../interruption.ts";
import { type Named, personColumns } from "../lists/people.ts";
import { writeList } from "../output/list.ts";
import { warn } from "../output/streams.ts";
import { hasRecords } from "../store/contents.ts";
import { KeyMismatch } from "../store/encryption.ts";
import { isProfile, locateStore } from "../store/location.ts";
import { type OpenStore, openStore } from "../store/open.ts";
import { exitCodeFor, explain } from "../wording.ts";

interface Profile extends Named {
  /** Absent where `--store` or `SNAPCAP_STORE` names a file. */
  profile?: string | undefined;
  store: string;
  /** What the store says. Only the service knows whether a stored session still works. */
  session: "stored" | "ended" | "none" | "locked" | "unreadable";
  syncedAt?: Date | undefined;
}

/** `snapcap profiles`. It never asks the service. */
export async function profiles(flags: ListFlags): Promise<void> {
  const { kind, target, profile } = locateStore(flags, process.env);
  // A server's other keys may be any program's, so there only the named profile is looked at.
  const names = kind === "file" && profile ? await profilesIn(dirname(target)) : [flags.profile];
  const records: Profile[] = [];
  for (const name of names) {
    const record = await describe({ ...flags, profile: name });
    if (record) records.push(record);
  }
  await writeList(flags, {
    records,
    columns: [
      { field: "profile", title: "PROFILE", cell: (item) => item.profile ?? item.store },
      ...personColumns((item: Profile) => item),
      { field: "session", title: "SESSION", cell: ({ session }) => session },
      { field: "syncedAt", title: "LAST SYNC", cell: ({ syncedAt }) => syncedAt },
      { field: "store", cell: ({ store }) => store },
    ],
    noun: "profile",
    empty: "There is no profile yet. `snapcap login` makes one.",
  });
}

async function profilesIn(folder: string): Promise<string[]> {
  const files = await readdir(folder).catch((error): string[] => {
    const code = systemCode(error);
    if (code === "ENOENT") return [];
    const message = `${quote(folder)} could not be read (${code}). Check its permissions.`;
    throw new Stop(Exit.failure, message);
  });
  const names = files.flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);
  return names.filter(isProfile).sort();
}

/**
 * `undefined` for a store with nothing of snapcap's, as `logout --erase` leaves it. A store that
 * cannot be opened is described too, so that it does not hide the others.
 */
async function describe(flags: ListFlags): Promise<Profile | undefined> {
  const { profile, shown: store } = locateStore(flags, process.env);
  let opened: OpenStore | undefined;
  try {
    opened = await openStore(flags);
    const info = await inspectSession(opened.store);
    if (!info && !(await hasRecords(opened.store))) return undefined;
    const { userId, username, displayName, ended } = info ?? {};
    const { syncedAt } = (await offlineFriends(flags, opened).stored({ signal })) ?? {};
    const session = info ? (ended ? "ended" : "stored") : "none";
    return { profile, userId, username, displayName, session, syncedAt, store };
  } catch (error) {
    signal.throwIfAborted();
    if (exitCodeFor(error) === Exit.usage) throw error;
    if (error instanceof KeyMismatch) return { profile, session: "locked", store };
    warn(`${profile ?? store}: ${explain(error)}`);
    return { profile, session: "unreadable", store };
  } finally {
    await opened?.close();
  }
}
