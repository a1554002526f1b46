import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  account,
  chats,
  friends,
  nameOn,
  YEAR,
  zipPath,
} from "../../../../packages/archive/test/archives.ts";
import { message } from "../../../../packages/my-data/test/downloads.ts";
import {
  hasMediaTools,
  memoryFiles,
  memoryRow,
  photo,
  timedZip,
} from "../../../../packages/my-data/test/media.ts";
import { refusal, setUp } from "../../test/command.ts";

async function withDownload() {
  const world = await setUp();
  const write = (day, files, part = "") => timedZip(files, zipPath(day, part, world.home));
  const first = write(1, {
    ...account(),
    ...friends("sample_b"),
    ...chats({
      sample_b: [
        message("sample_b", 2, "picnic", { "Media IDs": "b~one" }),
        message("sample_a", 1, "hi"),
      ],
    }),
    "json/memories_history.json": { "Saved Media": [memoryRow(YEAR), memoryRow(YEAR + 9000)] },
    "chat_media/2025-01-01_b~one.jpg": { bytes: photo(1), time: YEAR },
    "chat_media/2025-01-01_b~stray.jpg": { bytes: photo(2), time: YEAR + 5e7 },
  });
  const second = write(1, memoryFiles(YEAR, 1, photo(3)), "-2");
  return { ...world, write, first, second, folder: join(world.home, "snapchat-archive") };
}

describe.skipIf(!hasMediaTools)("the archive's commands", () => {
  test("keep a download, say what they did, and need no session or service", async () => {
    const { run, write, first, folder, requests } = await withDownload();
    expect(await run(["archive", "add", first])).toEqual({
      code: 0,
      stderr: "",
      stdout: [
        "Added 1 chat, 2 messages, 2 chat files and 1 Memory.",
        "No message could be found for 1 chat file. The pages show such files by their day.",
        "No file came for 1 Memory in the list. Add the download's other parts, or ask for one with your Memories.",
        `Open this in a browser: ${join(folder, "index.html")}\n`,
      ].join("\n"),
    });
    const later = write(9, {
      ...account(),
      ...friends("sample_c"),
      ...chats({ sample_c: [message("sample_c", 9, "new")] }),
    });
    expect(JSON.parse((await run(["archive", "add", later, first, "--json"])).stdout)).toEqual({
      total: { conversations: 2, messages: 3, media: 2, memories: 1 },
      added: { conversations: 1, messages: 1, media: 0, memories: 0 },
    });
    const [found] = JSON.parse(
      (await run("conversations search picnic --json --from snapchat-archive")).stdout,
    );
    expect(readFileSync(join(folder, found.media[0].file))).toEqual(photo(1));
    const changes = JSON.parse(
      (await run("friends history --json --from snapchat-archive")).stdout,
    );
    expect(changes.map(({ user }) => user.username).sort()).toEqual(["sample_b", "sample_c"]);
    expect(requests()).toEqual([]);
  });

  test("name what is damaged and fail, until the download is added again", async () => {
    const { run, first, second, folder } = await withDownload();
    renameSync(second, `${second}.whole`);
    writeFileSync(second, readFileSync(`${second}.whole`).subarray(0, 100));
    expect(await run(["archive", "add", first])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Added 1 chat, 2 messages and 2 chat files/),
      stderr: expect.stringMatching(
        new RegExp(`warning: .*${nameOn(1)}-2.zip.* cut short.*\n.*The rest was added`),
      ),
    });
    renameSync(`${second}.whole`, second);
    rmSync(join(folder, "media", readdirSync(join(folder, "media"))[0]), { recursive: true });
    expect(await run("archive check")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^missing: media\/\S+\.jpg \("2025-01-01_b~\w+\.jpg"\)\n/),
      stderr: expect.stringMatching(/Add your downloads again/),
    });
    expect((await run(["archive", "add", first])).code).toBe(0);
    expect(await run(["archive", "check", folder])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^All 9 files/),
    });
  });

  test("refuse another account, and a folder that is no archive", async () => {
    const { run, write, first } = await withDownload();
    const other = write(2, { ...account("sample_z"), ...friends("sample_b") });
    expect(await run(["archive", "add", first, other])).toEqual(
      refusal(2, /"sample_z".*--same-account/),
    );
    expect((await run(["archive", "add", first, other, "--same-account"])).code).toBe(0);
    expect(await run(["archive", "add", first, "--to", "."])).toEqual(
      refusal(2, /holds other things/),
    );
    expect(await run("archive check .")).toEqual(refusal(2, /There is no archive at/));
  });

  test("refuse a chat that would not fit in memory, and leave nothing behind", async () => {
    const { run, write, home } = await withDownload();
    const long = Array.from({ length: 60 }, (_, n) =>
      message("sample_b", n, "a".repeat(1_000_000)),
    );
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    expect(await run(["archive", "add", write(2, chats({ sample_b: long }))], { env })).toEqual(
      refusal(1, /too large for the memory/),
    );
    expect(readdirSync(home)).not.toContain("snapchat-archive");
  });
});
