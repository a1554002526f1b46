// What a release stored must open in every later one. Never edit the fixture.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isSnapcapError } from "@snapcap/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { all, GROUP, message } from "../../my-data/test/downloads.ts";
import { account, chats, headOf, newFolder, textsIn, tree, unpacked } from "../test/archives.ts";
import { addToArchive, checkArchive, openArchive } from "./index.ts";

const FIXTURE = fileURLToPath(new URL("../test/fixtures/version-1", import.meta.url));

function copy() {
  const folder = newFolder();
  cpSync(FIXTURE, folder, { recursive: true });
  return folder;
}

async function everythingIn(folder) {
  const archive = await openArchive(folder);
  const { memories, missing } = await archive.memories();
  return {
    account: archive.account,
    messages: await all(archive.find()),
    friends: await archive.friendSnapshots(),
    memories: memories.map(({ file, overlay, ...memory }) => memory),
    bytes: await Promise.all(memories.map(({ file }) => all(file.chunks()))),
    missing,
  };
}

test("opens an archive of version 1, whole", async () => {
  const on = (time) => new Date(`2025-01-01T${time}Z`);
  const twice = { sender: "sample_a", own: true, sentAt: on("00:00:03"), text: "Twice 😀" };
  expect(await everythingIn(FIXTURE)).toMatchObject({
    account: { username: "sample_a", displayName: "Sample A" },
    messages: [
      { conversationId: "sample_b", sentAt: on("00:00:01"), text: "Expired since & kept" },
      { sentAt: on("00:00:02.250"), text: "Only the older form has this text" },
      twice,
      twice,
      { kind: "media", media: [{ kind: "photo", name: "2025-01-01_b~photo.jpg" }] },
      { conversationId: GROUP, title: "Sample group", sender: "sample_c", text: "In the group" },
    ],
    friends: [
      { madeAt: new Date("2026-01-01"), lists: { friends: [{ username: "sample_b" }, {}] } },
      { lists: { deleted: [{ username: "sample_c", addedAt: new Date("2021-03-04T05:06:07Z") }] } },
    ],
    memories: [
      { takenAt: on("02:30:00"), place: { latitude: 48.85, longitude: 2.35 }, hasOverlay: true },
    ],
    missing: 1,
  });
});

test("checks an archive of version 1, and adds to it", async () => {
  const folder = copy();
  expect((await checkArchive(folder)).problems).toEqual([]);
  const later = unpacked(30, {
    ...account(),
    ...chats({ sample_b: [message("sample_b", 99, "New"), message("sample_b", 2.25, null)] }),
  });
  expect(await addToArchive(folder, later)).toMatchObject({
    added: { conversations: 0, messages: 1, media: 0, memories: 0 },
    total: { conversations: 2, messages: 7, media: 2, memories: 1 },
    unpairedMedia: 0,
  });
});

test("never misreads a damaged archive: it is read as it was, or refused, and a check names the file", async () => {
  const truth = await everythingIn(FIXTURE);
  const files = Object.keys(tree(FIXTURE));
  const scraps = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom("null", '"', "}", "\n", "../", "1e999", "{}"),
  );
  const damage = fc.noBias(fc.tuple(fc.constantFrom(...files), fc.nat(), fc.nat(20), scraps));
  const property = fc.asyncProperty(damage, async ([file, place, cut, scrap]) => {
    const folder = copy();
    const bytes = readFileSync(join(folder, file));
    const at = place % bytes.length;
    const spoiled = Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(scrap),
      bytes.subarray(at + cut),
    ]);
    // White space in the head changes nothing.
    fc.pre(`${spoiled}`.replace(/\s/g, "") !== `${bytes}`.replace(/\s/g, ""));
    writeFileSync(join(folder, file), spoiled);
    const read = await everythingIn(folder).catch((error) =>
      isSnapcapError(error, "store") ? truth : error,
    );
    expect(read).toEqual(truth);
    expect((await checkArchive(folder)).problems).toMatchObject([{ file, problem: "changed" }]);
  });
  await fc.assert(property, { seed: 22, numRuns: 40, endOnFailure: true });
});

test.each(["\n", "[", "{}\n", "0,"])(
  "is quick with a list that has become 20 MB of %j",
  async (unit) => {
    const folder = copy();
    const { file } = headOf(folder).chats[0];
    writeFileSync(join(folder, file), Buffer.alloc(20_000_000, unit));
    await expect(textsIn(folder)).rejects.toMatchObject({ code: "store", reason: "damaged" });
    expect((await checkArchive(folder)).problems).toMatchObject([{ file, problem: "changed" }]);
  },
);
