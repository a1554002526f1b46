import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Run } from "../harness/run.ts";

/** As many as one real account had. */
const FRIENDS = 853;
/** The messages are shared evenly among so many chats, with `sample_0`, `sample_1` and so on. */
export const CHATS = 10;

// Python's zipfile writes it. Each photo belongs to a message, and no two are equal.
const WRITER = `
import json, os, sys, time, zipfile
path, friends, chats, messages, photos, photo_bytes = sys.argv[1], *map(int, sys.argv[2:])
NOISE = os.urandom(photo_bytes)
WORDS = "the a picnic tomorrow yes no maybe see you at caf\\u00e9 later that was so good \\U0001F600".split()

def message(chat, n):
    second, own = 1_760_000_000 - n * 97, n % 3 == 0
    text = " ".join(WORDS[(n * k * k + n // 7) % len(WORDS)] for k in range(2 + n % 9))
    return f'''
        {{
            "From": "sample_{"a" if own else chat}",
            "Media Type": "{"MEDIA" if n < photos else "TEXT"}",
            "Created": "{time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(second))} UTC",
            "Content": "{text}",
            "Conversation Title": null,
            "IsSender": {"true" if own else "false"},
            "Created(microseconds)": {second * 1000 + n % 1000},
            "IsSaved": true,
            "Media IDs": "{f"b~{n}" if n < photos else ""}"
        }}'''

with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as zip:
    for n in range(photos):
        zip.writestr(f"chat_media/2025-01-01_b~{n}.jpg", b"\\xff\\xd8\\xff\\xe0%d" % n + NOISE, zipfile.ZIP_STORED)
    when = "2024-01-02 03:04:05 UTC"
    people = [{"Username": f"sample_{n}", "Display Name": f"Sample {n}", "Creation Timestamp": when,
               "Last Modified Timestamp": when, "Source": "added by username"} for n in range(friends)]
    zip.writestr("json/friends.json", json.dumps({"Friends": people}, indent=4))
    with zip.open("json/chat_history.json", "w") as entry:
        for chat in range(chats):
            items = ",".join(message(chat, n) for n in range(chat, messages, chats))
            entry.write(f'{"," if chat else "{"}\\n    "sample_{chat}": [{items}\\n    ]'.encode())
        entry.write(b"\\n}")
`;

type Sizes = { messages: number; photos: number; chats?: number; photoBytes?: number };

/** Writes a download's zip that lasts as long as the case. */
export async function writeDownload(
  run: Run,
  { messages, chats = CHATS, photos, photoBytes = 0 }: Sizes,
): Promise<string> {
  const path = join(await run.folder(), "mydata~1767225600000.zip");
  const sizes = [FRIENDS, chats, messages, photos, photoBytes].map(String);
  execFileSync("python3", ["-c", WRITER, path, ...sizes], { stdio: "inherit" });
  return path;
}
