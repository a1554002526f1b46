import { existsSync } from "node:fs";
import { join } from "node:path";
import { inBatches } from "@snapcap/core/internal";
import { codeOf } from "@snapcap/datastore-file/internal";
import { faultOf } from "./checked.ts";
import { explaining, notAnArchive } from "./errors.ts";
import { HEAD_FILES, type Head, listsOf, readCopy, readHead } from "./head.ts";
import { FileLine } from "./lines.ts";
import { readList } from "./list.ts";
import { folderOf } from "./open.ts";
import { INDEX, writePages } from "./pages.ts";
import { type ArchiveOptions, startStep } from "./progress.ts";
import { withWriter } from "./writer.ts";

/** A file that is not as it was recorded. */
export interface ArchiveProblem {
  /** Its path within the archive. */
  file: string;
  /** `incomplete`: it was damaged, and the downloads added since did not bring all of it back. */
  problem: "missing" | "changed" | "incomplete";
  /** A media file's name in its download, or a chat's id. */
  name?: string;
}

/** What a check found. */
export interface ArchiveCheck {
  /** How many files were checked. */
  files: number;
  problems: ArchiveProblem[];
  /** The page to open. Absent where the old pages were kept: the folder is read-only, or a list is damaged. */
  page?: string;
}

/** Checks every file against what was recorded, and writes the pages anew. */
export async function checkArchive(
  folder: string,
  options: ArchiveOptions = {},
): Promise<ArchiveCheck> {
  const path = folderOf(folder);
  const readOrRefuse = async (): Promise<Head> =>
    (await readHead(path)) ?? Promise.reject(notAnArchive(path));
  const seen = await readOrRefuse().catch(explaining(path));
  let isLocked = false;
  return withWriter(path, async (writer) => {
    isLocked = true;
    const head = await readOrRefuse();
    const found = await examine(path, head, options);
    const changed = found.problems.flatMap(({ file, problem }) =>
      problem === "changed" && file.startsWith("media/") ? file : [],
    );
    // Remembered, so that adding a download need not read all media to know what to mend.
    if (`${changed}` !== `${head.changed}`) await writer.commit({ ...head, changed });
    // The old pages may be all that is left of a list that is damaged.
    const lacksLines = found.problems.some(
      ({ file, problem }) => file.endsWith(".jsonl") && problem !== "incomplete",
    );
    if (lacksLines && existsSync(join(path, INDEX))) return found;
    await writePages(writer, head, options);
    return { ...found, page: join(path, INDEX) };
  })
    .catch((error: unknown) => {
      // A backup on a read-only disk can still be checked.
      if (isLocked || !["EROFS", "EACCES", "EPERM"].includes(codeOf(error))) throw error;
      return examine(path, seen, options);
    })
    .catch(explaining(path));
}

async function examine(folder: string, head: Head, options: ArchiveOptions): Promise<ArchiveCheck> {
  const problems: ArchiveProblem[] = [];
  for (const file of HEAD_FILES) {
    const copy = await readCopy(folder, file);
    if (typeof copy === "string") problems.push({ file, problem: copy });
  }
  const media = new Map(
    (await readList(folder, head.files, FileLine)).lines.map((line) => [line.file, line]),
  );
  const lists = new Map(listsOf(head).map((list) => [list.file, list]));
  const chats = new Map(head.chats.map(({ file, id }) => [file, id]));
  const bytes = [...media.values()].reduce((sum, { size }) => sum + size, 0);
  const advance = startStep(options, "media", bytes);
  await inBatches([...media.keys(), ...lists.keys()], async (file) => {
    const problem =
      (await faultOf(folder, file, advance)) ?? (lists.get(file)?.expected && "incomplete");
    if (problem) problems.push({ file, problem, name: media.get(file)?.name ?? chats.get(file) });
  });
  problems.sort((a, b) => (a.file < b.file ? -1 : 1));
  return { files: HEAD_FILES.length + lists.size + media.size, problems };
}
