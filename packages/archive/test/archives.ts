// Sample downloads for the archive's tests, and ways to look at an archive from outside.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { all, folderOf, person } from "../../my-data/test/downloads.ts";
import { openArchive } from "../src/index.ts";

export const YEAR = 1735689600000;
export const account = (Username = "sample_a") => ({
  "json/account.json": { "Basic Information": { Username, Name: "Sample A" } },
});
export const friends = (...names) => ({
  "json/friends.json": { Friends: names.map((name) => person(name)) },
});
export const chats = (lists) => ({ "json/chat_history.json": lists });

/** A message of the older form, sent so many seconds into 2025. */
export const older = (who, second, Text, more = {}) => ({
  ...who,
  "Media Type": "TEXT",
  Created: `${new Date(YEAR + second * 1000).toJSON().slice(0, 19).replace("T", " ")} UTC`,
  Text,
  ...more,
});

/** An unpacked download, made on that day of 2026. */
export const nameOn = (day) => `mydata~${Date.UTC(2026, 0, day)}`;
export const unpacked = (day, files) => join(folderOf(files, nameOn(day)), nameOn(day));
export const zipPath = (day, part = "", folder = folderOf()) =>
  join(folder, `${nameOn(day)}${part}.zip`);

/** A path where nothing is yet. */
export const newFolder = () => join(folderOf(), "archive");

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Every file below a folder, with its hash. */
export function tree(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths
      .sort()
      .map((path) => [relative(folder, path).replaceAll("\\", "/"), sha256(readFileSync(path))]),
  );
}

export const headOf = (folder) => JSON.parse(readFileSync(join(folder, "archive.json"), "utf8"));
export const messagesIn = async (folder) => all((await openArchive(folder)).find());
export const textsIn = async (folder) => (await messagesIn(folder)).map(({ text }) => text);
