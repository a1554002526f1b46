import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  all,
  FILES,
  folderOf,
  hasZipTools,
  infoZip,
  NAME,
  pythonZip,
  refused,
} from "../test/downloads.ts";
import { openMyData } from "./index.ts";

const MEDIA = { "memories/2025-01-01_sample.mp4": "not a film" };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [folder + name, content]));
const without = (pattern) =>
  Object.fromEntries(Object.entries(FILES).filter(([name]) => !pattern.test(name)));
const writeAll = (options = "", target = "out") =>
  `with zipfile.ZipFile(${target}, "w", ${options || "zipfile.ZIP_DEFLATED"}) as z:\n  for name in names: z.write(name)`;

async function expectWhole(path) {
  const data = await openMyData(path);
  expect({
    account: data.account,
    madeAt: data.madeAt,
    friends: (await data.friends()).friends.map(({ username }) => username),
    texts: (await all(data.messages("sample_b"))).map(({ text }) => text),
    skipped: data.skipped,
  }).toEqual({
    account: { username: "sample_a", displayName: "Sample A" },
    madeAt: new Date("2026-01-01T00:00:00Z"),
    friends: ["sample_b"],
    texts: ["one", "two"],
    skipped: 0,
  });
}

describe("a folder", () => {
  test.each([
    ["unpacked", () => join(folderOf(FILES, NAME), NAME)],
    ["its json folder", () => join(folderOf(FILES, NAME), NAME, "json")],
    [
      "of unpacked parts",
      () => folderOf({ ...under(`${NAME}/`, FILES), ...under(`${NAME}-2/`, MEDIA) }),
    ],
    ["unpacked twice over", () => folderOf(FILES, `${NAME}/${NAME}`)],
    ["with an export in it", () => join(folderOf({ ...FILES, "friends.json": "[]" }, NAME), NAME)],
    [
      "with an export beside it",
      () => folderOf({ ...under(`${NAME}/`, FILES), "friends.json": "[]" }),
    ],
  ])("opens: %s", (_, make) => expectWhole(make()));

  test("takes its time from its files once it is renamed", async () => {
    const folder = folderOf({ "json/friends.json": FILES["json/friends.json"] }, "renamed");
    utimesSync(join(folder, "renamed/json/friends.json"), 1.7e9, 1.7e9);
    expect((await openMyData(folder)).madeAt).toEqual(new Date(1.7e12));
  });

  test("that holds two downloads names both", async () => {
    const folder = folderOf({
      ...under(`${NAME}/`, FILES),
      ...under("mydata~1700000000000/", FILES),
    });
    await expect(openMyData(folder)).rejects.toMatchObject(
      refused("config", /several downloads: "mydata~1700000000000", "mydata~1767225600000"/),
    );
  });

  test.each([
    ["chat_history", (data) => data.conversations(), /no chat history.*that category/],
    ["friends", (data) => data.friends(), /no friend lists.*that category/],
  ])("without %s.json opens, and says what to ask for", async (name, read, advice) => {
    const data = await openMyData(folderOf(without(new RegExp(`json/${name}`))));
    await expect(read(data)).rejects.toMatchObject(refused("config", advice));
  });
});

describe("one JSON file", () => {
  const alone = (name, content) => openMyData(join(folderOf({ [name]: content }), name));

  test.each(["friends.json", "friends (1).json", "renamed.txt"])(
    "%s gives friends",
    async (name) => {
      const data = await alone(name, FILES["json/friends.json"]);
      expect((await data.friends()).deleted).toMatchObject([{ username: "sample_c" }]);
      await expect(data.conversations()).rejects.toMatchObject(refused("config", /whole download/));
    },
  );

  test.each(["chat_history.json", "renamed.json"])("%s gives chats", async (name) => {
    const data = await alone(name, FILES["json/chat_history.json"]);
    expect(await data.conversations()).toMatchObject([{ messageCount: 2 }]);
    await expect(data.friends()).rejects.toMatchObject(refused("config", /Give friends.json/));
  });

  test("snap_history.json, which has the same shape, is not taken for chats", async () => {
    const data = await alone("snap_history.json", FILES["json/chat_history.json"]);
    await expect(data.conversations()).rejects.toMatchObject(refused("config", /Give chat_hist/));
  });

  test.each([
    ["friends.html", "<!DOCTYPE html>", /web page.*Export JSON Files/],
    ["notes.txt", "hello", /not a Snapchat data download/],
    ["friends.json", "", /not the JSON of a Snapchat download/],
    ["friends.json", "[]", /not the JSON of a Snapchat download/],
    [`${NAME}.zip`, "", /cut short/],
  ])("%s that holds %j is refused", async (name, content, cause) => {
    await expect(alone(name, content)).rejects.toMatchObject(refused("config", cause));
  });
});

test.each([
  ["nothing", undefined, /Give the path/],
  ["an empty path", "", /Give the path/],
  ["a path that is not there", "no-such-download.zip", /There is no ".*no-such-download.zip"/],
])("refuses %s", async (_, path, cause) => {
  await expect(openMyData(path)).rejects.toMatchObject(refused("config", cause));
});

describe.skipIf(!hasZipTools)("a zip", () => {
  const STREAMED = `
class Pipe:
  def __init__(self): self.file = open(out, "wb"); self.write = self.file.write; self.flush = self.file.flush
${writeAll("", "Pipe()")}`;

  test.each([
    ["Info-ZIP", () => infoZip(FILES)],
    ["Info-ZIP, stored", () => infoZip(FILES, { flags: ["-0"] })],
    ["Python", () => pythonZip(FILES, writeAll())],
    ["Python, written as a stream", () => pythonZip(FILES, STREAMED)],
    [
      "Python, with backslashes",
      () =>
        pythonZip(
          FILES,
          `with zipfile.ZipFile(out, "w") as z:\n  for n in names: z.write(n, n.replace("/", chr(92)))`,
        ),
    ],
    [
      "the folder zipped again on a Mac",
      () =>
        infoZip(
          { ...under(`${NAME}/`, FILES), [`__MACOSX/${NAME}/json/._friends.json`]: "\0\x05" },
          { to: join(folderOf(), "Archive.zip") },
        ),
    ],
  ])("opens: %s", (_, make) => expectWhole(make()));

  test.each([
    ["Info-ZIP", () => infoZip(FILES, { flags: ["-fz"] })],
    ["Python", () => pythonZip(FILES, `zipfile.ZIP64_LIMIT = 1\n${writeAll()}`)],
  ])("opens as zip64 from %s", async (_, make) => {
    const path = make();
    expect(readFileSync(path).includes("PK\x06\x06")).toBe(true);
    await expectWhole(path);
  });

  test("opens with thousands of entries before the JSON", () => {
    const media = `with zipfile.ZipFile(out, "w") as z:
  for n in range(5000): z.writestr(f"memories/{n:060}.jpg", "")
  for name in names: z.write(name)`;
    return expectWhole(pythonZip(FILES, media));
  });

  test("is found among its parts, of which one is cut short, and beside its own folder", async () => {
    const folder = folderOf({ [`${NAME}-3.zip`]: "PK\x03\x04", ...under(`${NAME}/`, FILES) });
    infoZip(MEDIA, { to: join(folder, `${NAME}-2.zip`) });
    const first = infoZip(FILES, { to: join(folder, `${NAME}.zip`) });
    copyFileSync(first, join(folder, `${NAME} (1).zip`));
    await expectWhole(folder);
    expect((await openMyData(folder)).paths[0]).toBe(first);
  });

  test("is found among parts that are given in any order, or beside a later one", async () => {
    const first = infoZip(FILES);
    const beside = infoZip(MEDIA, { to: first.replace(".zip", "-2.zip") });
    const elsewhere = infoZip(MEDIA, { to: join(folderOf(), `${NAME}-3.zip`) });
    const renamed = infoZip(MEDIA, { to: join(folderOf(), "more.zip") });
    await expectWhole(beside);
    await expectWhole([elsewhere, renamed, first]);
    expect((await openMyData([elsewhere, first])).paths).toEqual([first, beside, elsewhere]);
  });

  test("whose name is in seconds is dated by it", () =>
    expectWhole(infoZip(FILES, { to: join(folderOf(), "mydata~1767225600-1.zip") })));

  test("is refused with another download, or with a path that is not there", async () => {
    const [first, other] = [infoZip(FILES), join(folderOf(), "mydata~1700000000000.zip")];
    await expect(openMyData([first, other])).rejects.toMatchObject(
      refused("config", /There is no/),
    );
    await expect(openMyData([first, infoZip(FILES, { to: other })])).rejects.toMatchObject(
      refused("config", /These are several downloads/),
    );
  });

  test("takes its time from its entries once it is renamed", async () => {
    const folder = folderOf({ "json/friends.json": FILES["json/friends.json"] });
    utimesSync(join(folder, "json/friends.json"), 1.7e9, 1.7e9);
    execFileSync("zip", ["-qr", "renamed.zip", "json"], { cwd: folder });
    expect((await openMyData(join(folder, "renamed.zip"))).madeAt).toEqual(new Date(1.7e12));
  });

  test("with names that climb out of it opens, and nothing is written", async () => {
    const path = pythonZip(
      FILES,
      `${writeAll()}\n  for name in ["../out.txt", "/out.txt", "C:/out.txt"]: z.writestr(name, "x")`,
    );
    await expectWhole(path);
    expect(readdirSync(dirname(path))).toEqual([`${NAME}.zip`]);
  });

  test.each([
    ["no JSON", without(/json/), `${NAME}.zip`, /web pages only.*"Export JSON Files"/],
    [
      "other categories",
      { ...without(/json/), "json/ranking.json": "{}" },
      "a.zip",
      /neither friends nor chats/,
    ],
    ["a later part", MEDIA, `${NAME}-2.zip`, /later part.*Give the first part/],
    ["a renamed later part", MEDIA, "a.zip", /later part/],
    [
      "another service's",
      { "friends/friends.json": "{}", "index.html": "" },
      "a.zip",
      /not a Snap/,
    ],
    ["zips", { [`${NAME}.zip`]: "PK" }, "a.zip", /other zips. Unpack it/],
    ["two downloads", { ...under("a/", FILES), ...under("b/", FILES) }, "a.zip", /several/],
  ])("of %s is refused, with the next step", async (_, files, name, cause) => {
    const path = infoZip(files, { to: join(folderOf(), name) });
    const read = openMyData(path).then((data) => data.friends());
    await expect(read).rejects.toMatchObject(refused("config", cause));
  });

  test("that is cut short is refused, alone or among its parts", async () => {
    const path = infoZip(FILES);
    writeFileSync(path, readFileSync(path).subarray(0, -40));
    infoZip(MEDIA, { to: path.replace(".zip", "-2.zip") });
    for (const given of [path, dirname(path)]) {
      await expect(openMyData(given)).rejects.toMatchObject(
        refused("config", /cut short.*Download it again/),
      );
    }
  });

  test("with one changed letter fails its checksum, and its other files still open", async () => {
    const path = infoZip(FILES, { flags: ["-0"] });
    writeFileSync(path, readFileSync(path, "latin1").replace('"two"', '"twi"'), "latin1");
    const data = await openMyData(path);
    await expect(all(data.messages("sample_b"))).rejects.toMatchObject(
      refused("config", /damaged/),
    );
    expect((await data.friends()).friends).toHaveLength(1);
  });

  test.each([
    ["a password", () => infoZip(FILES, { flags: ["-P", "sample"] }), /password. Unpack it/],
    ["bzip2", () => pythonZip(FILES, writeAll("zipfile.ZIP_BZIP2")), /not read. Unpack it/],
  ])("with %s says to unpack it", async (_, make, advice) => {
    const data = await openMyData(make());
    await expect(data.friends()).rejects.toMatchObject(refused("config", advice));
  });

  test.each([
    ["says that it unpacks past 1 GiB", 2 ** 30 + 1, refused("limit", /larger than 1 GiB/)],
    ["unpacks past the size that it gives", 10, refused("config", /damaged/)],
  ])("whose entry %s is refused", async (_, size, refusal) => {
    const lie = `${writeAll()}\n  z.getinfo("json/friends.json").file_size = ${size}`;
    const data = await openMyData(pythonZip(FILES, lie));
    await expect(data.friends()).rejects.toMatchObject(refusal);
  });
});
