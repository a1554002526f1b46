// The holder's data download: its zip, and the JSON files in it.
import { execFileSync } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type MyData, openMyData } from "@snapcap/my-data";
import { SECRET } from "../secrets.ts";
import { type Giant, listGiants, TEXT_GIANTS } from "./giants.ts";
import { bytes, MIB, type Target } from "./target.ts";

const TIME = "2025-01-01 00:00:00 UTC";
const person = { Username: "b", "Display Name": "B", "Creation Timestamp": TIME, Source: "x" };
const sent = { "Media Type": "TEXT", Created: TIME };
const message = { From: "b", ...sent, Content: SECRET.message, "Created(microseconds)": 1.7e12 };
const note = { "Media Type": "NOTE", "Media IDs": "b~a | b~b" };

const ACCOUNT = JSON.stringify({ "Basic Information": { Username: "a", Name: "A" }, Other: [] });
const FRIENDS = JSON.stringify({ Friends: [person, person], "Deleted Friends": [person] }, null, 1);
const CHATS = JSON.stringify(
  {
    b: [
      { ...message, ...note },
      { ...message, IsSender: true },
    ],
    c: [message],
  },
  null,
  1,
);
const OLDER_CHATS = JSON.stringify({
  "Received Saved Chat History": [{ From: "b", ...sent, Text: `&amp;${SECRET.message}` }],
  "Sent Saved Chat History": [{ To: "b", ...sent, Text: "", "Conversation Title": null }],
});

const row = { Date: TIME, "Media Type": "Video", Location: "Latitude, Longitude: -1.5, 2.5" };
const link = `https://memories.invalid/?mid=00000000&sig=${SECRET.message}`;
const ROWS = JSON.stringify({ "Saved Media": [row, { ...row, "Download Link": link }] });
/** The boxes by which a voice note is known. */
const NOTE = "\0\0\0\x0cftypisom\0\0\0\x1cmoov\0\0\0\x14hdlr\0\0\0\0\0\0\0\0soun";
const IN_ZIP = {
  "json/account.json": ACCOUNT,
  "json/friends.json": FRIENDS,
  "json/chat_history.json": CHATS,
  "json/memories_history.json": ROWS,
  "chat_media/2025-01-01_b~a.mp4": NOTE,
  "memories/2025-01-01_00000000-main.mp4": NOTE,
};

/** A message's fields but the last, and its brace. */
const SHORTEST = '{"From":"b","Created(microseconds)":1.7e12';

async function readChats(data: MyData): Promise<void> {
  const [latest] = await data.conversations();
  if (latest) for await (const _ of data.messages(latest));
  for await (const _ of data.search(() => true));
}

function jsonFile(
  file: string,
  valid: string[],
  giants: Giant[],
  read: (data: MyData) => Promise<unknown>,
): Target {
  return {
    name: `a download's ${file}`,
    // The reader takes 1 GiB. This much reaches its other limits, within the smallest heap.
    limit: 16 * MIB,
    valid: bytes(...valid),
    giants: [...TEXT_GIANTS, ["{", '"№":[],', "}"], ...giants],
    async read(input, { folder }) {
      const download = join(folder, `download-${file}`);
      await mkdir(download, { recursive: true });
      await writeFile(join(download, file), input);
      return read(await openMyData(download));
    },
  };
}

/** Made by Python's zipfile, with fixed dates so that a seed fixes its mutations too. */
function pythonZip(method: "ZIP_STORED" | "ZIP_DEFLATED", zip64Above: number): Buffer {
  const program = `import io, sys, zipfile
zipfile.ZIP64_LIMIT, out = ${zip64Above}, io.BytesIO()
with zipfile.ZipFile(out, "w") as zip:
  for name, text in zip_files: zip.writestr(zipfile.ZipInfo(name), text, zipfile.${method})
sys.stdout.buffer.write(out.getvalue())`;
  const files = Object.entries(IN_ZIP);
  return execFileSync("python3", ["-c", program.replace("zip_files", JSON.stringify(files))]);
}

let zips: Buffer[] | undefined;

const zipFile: Target = {
  name: "a download's zip",
  limit: 16 * MIB,
  get valid() {
    zips ??= [
      pythonZip("ZIP_STORED", 1e9),
      pythonZip("ZIP_DEFLATED", 1e9),
      pythonZip("ZIP_DEFLATED", 1),
    ];
    return zips;
  },
  giants: [
    ["PK", "\0"],
    ["", "PK\x05\x06"],
    ["", "PK\x01\x02"],
    ["PK", "\xff"],
  ],
  async read(input, { folder }) {
    const path = join(folder, "fuzzed-download.zip");
    await writeFile(path, input);
    const data = await openMyData(path);
    await data.friends();
    await readChats(data);
    for (const { file } of (await data.memories()).memories) for await (const _ of file.chunks());
  },
};

export const DOWNLOAD_TARGETS: Target[] = [
  zipFile,
  jsonFile(
    "account.json",
    [ACCOUNT],
    listGiants('{"Basic Information":[', "]}"),
    async (data) => data.account,
  ),
  jsonFile(
    "friends.json",
    [FRIENDS],
    [
      ...listGiants('{"Friends":[', "]}"),
      ['{"Friends":[', '{"Username":"№"},', "]}"],
      ['{"Friends":[', '{"Username":"a"},{x},', "]}"],
      ['{"Friends":[{"Username":"a","Creation Timestamp":"', " ", 'x"}]}'],
    ],
    (data) => data.friends(),
  ),
  jsonFile(
    "chat_history.json",
    [CHATS, OLDER_CHATS],
    [
      ...listGiants('{"b":[', "]}"),
      ['{"b":[', `${SHORTEST},"Content":"№"},`, "]}"],
      ["{", `"№":[${SHORTEST}}],`, "}"],
      [`{"b":[${SHORTEST},"Text":"`, "&#", '"}]}'],
      [`{"b":[${SHORTEST},"x":[`, "{},", "0]}]}"],
    ],
    readChats,
  ),
  jsonFile(
    "memories_history.json",
    [ROWS],
    [
      ...listGiants('{"Saved Media":[', "]}"),
      [
        '{"Saved Media":[',
        `{"Date":"${TIME}","Media Type":"Image","Download Link":"?mid=0000000№"},`,
        "]}",
      ],
    ],
    (data) => data.memories(),
  ),
];
