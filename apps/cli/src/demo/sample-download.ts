import { mkdir, utimes, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { landscape } from "./landscape.ts";

const GROUP = "00000000-0000-4000-8000-000000000001";
const IN_GROUP = { "Conversation Title": "Sample group" };
const TALK = [
  "Walk after work?",
  "See you at the gate",
  "I found that song",
  "Send it!",
  "Cake?",
  "👍",
];
const MEMORIES = ["06-07", "06-07", "06-14", "06-21", "07-05", "07-19"];

function person(letter: string, added: string, changed = added): object {
  return {
    Username: `sample_${letter}`,
    "Display Name": `Sample ${letter.toUpperCase()}`,
    "Creation Timestamp": `${added} 12:00:00 UTC`,
    "Last Modified Timestamp": `${changed} 12:00:00 UTC`,
  };
}

/** What is `said` is a text, or else one of the file's types, which are in upper case. */
function message(letter: string, time: string, said: string, more?: object): object {
  const isType = /^[A-Z]+$/.test(said);
  return {
    From: `sample_${letter}`,
    "Media Type": isType ? said : "TEXT",
    Created: `${time}:00 UTC`,
    Content: isType ? null : said,
    IsSender: letter === "a",
    ...more,
  };
}

/** Two years of small talk, so that there are months to jump to. */
const EARLIER = Array.from({ length: 60 }, (_, n) => {
  const time = new Date(Date.UTC(2025, 4, 28 - (n >> 1) ** 2, 17, n)).toJSON().replace("T", " ");
  return message(n % 2 ? "a" : "b", time.slice(0, 16), `${TALK[n % TALK.length]}`);
});

const JSON_FILES = {
  account: { "Basic Information": { Username: "sample_a", Name: "Sample A" } },
  friends: {
    Friends: [person("b", "2021-05-14"), person("c", "2023-09-02"), person("d", "2024-04-11")],
    "Deleted Friends": [person("h", "2020-02-20", "2024-11-30")],
  },
  chat_history: {
    sample_b: [
      ...EARLIER,
      message("b", "2025-06-06 18:02", "Picnic tomorrow?"),
      message("a", "2025-06-06 18:05", "Yes! I will bring the sample sandwiches."),
      message("b", "2025-06-07 20:40", "MEDIA", { "Media IDs": "b~sample" }),
      message("a", "2025-06-07 20:41", "That view was worth the climb 😍"),
      message("b", "2025-06-07 20:42", "STATUSCALLMISSEDAUDIO"),
      message("b", "2025-06-07 20:43", "Same hill next year?"),
    ],
    sample_d: [message("d", "2024-04-11 12:30", "Hello! Is this the sample account?")],
    [GROUP]: [
      message("c", "2025-06-08 09:12", "Who took my picnic blanket?", IN_GROUP),
      message("a", "2025-06-08 09:15", "Oops. It is in my bag.", IN_GROUP),
      message("d", "2025-06-08 09:16", "😂", IN_GROUP),
    ],
  },
  snap_history: { sample_b: [message("a", "2025-06-07 21:15", "IMAGE")] },
};

/** Writes a small, invented download into a new folder. */
export async function writeSampleDownload(folder: string): Promise<void> {
  const write = async (name: string, content: string | Buffer): Promise<void> => {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
    const day = /\d{4}-\d\d-\d\d/.exec(name)?.[0];
    if (day) await utimes(join(folder, name), new Date(), new Date(`${day}T20:40Z`));
  };
  for (const [name, content] of Object.entries(JSON_FILES)) {
    await write(`json/${name}.json`, JSON.stringify(content));
  }
  await write("chat_media/2025-06-07_b~sample.png", landscape(9));
  for (const [n, day] of MEMORIES.entries()) {
    await write(`memories/2025-${day}_sample-${n}-main.png`, landscape(n));
  }
}
