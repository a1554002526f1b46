import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { all, hasZipTools, message, pythonZip, refused, withChats } from "../test/downloads.ts";

const at = (second) => new Date(1735689600000 + second * 1000);
const CHATS = {
  sample_b: [
    message("sample_a", 5, "five"),
    message("sample_b", 3, null),
    message("sample_b", 1, "one"),
  ],
  sample_c: [message("sample_c", 2, "two"), message("sample_a", 4, "four")],
};

test.each([
  [undefined, [1, 2, 3, 4, 5]],
  [{ conversationId: "SAMPLE_C" }, [2, 4]],
  [{ conversationId: "nobody" }, []],
  [{ sender: "Sample_A" }, [4, 5]],
  [{ since: at(2), until: at(4) }, [2, 3, 4]],
  [{ text: () => true }, [1, 2, 4, 5]],
  [{ sender: "sample_b", last: 1 }, [3]],
  [{ last: 0 }, []],
  [{ last: 9 }, [1, 2, 3, 4, 5]],
])("finds with %j", async (filter, seconds) => {
  const found = await all((await withChats(CHATS)).find(filter));
  expect(found.map(({ sentAt }) => sentAt)).toEqual(seconds.map(at));
});

test.each([
  { from: "sample_b" },
  { since: "2025" },
  { until: new Date("x") },
  { last: -1 },
  { text: "a" },
])("refuses the filter %j", async (filter) => {
  const found = all((await withChats(CHATS)).find(filter));
  await expect(found).rejects.toMatchObject(refused("config", /^filter/));
});

test("finds what filtering every message finds, whatever a text looks like", async () => {
  const decoys = ['"From": "b"', ' "Content": "é"', '"Created(microseconds)": 1735689600000,'];
  const text = fc.string({
    unit: fc.constantFrom("é", "😀", "\\", '"', "\n", ...decoys),
    maxLength: 3,
  });
  const second = fc.nat(4);
  const name = fc.constantFrom("sample_a", "b", "B", "é", "");
  const more = fc.constantFrom(
    {},
    { "Created(microseconds)": 0 },
    { Content: "", Text: "&eacute;" },
    { "Media Type": "STATUSERASEDMESSAGE" },
    { IsSender: true },
  );
  const list = fc.array(fc.tuple(name, second, text, more).map((fields) => message(...fields)));
  const filter = fc.record(
    { sender: name, since: second.map(at), until: second.map(at), word: text, last: fc.nat(5) },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(list, list, filter, async (b, c, { word, ...filter }) => {
    const data = await withChats({ b, c });
    const { sender, since = at(0), until = at(9), last = Infinity } = filter;
    const text = word === undefined ? undefined : (text) => text.includes(word);
    const expected = (await all(data.find()))
      .filter((each) => sender === undefined || each.sender.toLowerCase() === sender.toLowerCase())
      .filter((each) => each.sentAt >= since && each.sentAt <= until)
      .filter((each) => !text || (each.text && text(each.text)));
    const found = await all(data.find({ ...filter, text }));
    // Which way equal times run is told from the records that were read.
    expect(found.map(({ sentAt }) => sentAt)).toEqual(
      expected.slice(Math.max(0, expected.length - last)).map(({ sentAt }) => sentAt),
    );
    expect(expected).toEqual(expect.arrayContaining(found));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("does not search a file in an older encoding as if it had no match", async () => {
  const file = JSON.stringify({ sample_b: [message("sample_b", 1, "café")] });
  const data = await withChats(Buffer.from(file, "latin1"));
  await expect(all(data.search((text) => text === "café"))).rejects.toMatchObject(
    refused("config", /older encoding/),
  );
});

describe.skipIf(!hasZipTools)("a small zip with more text than the heap holds", () => {
  const WRITE = `with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as z, z.open("json/chat_history.json", "w") as f:
  for n in range(120): f.write((',' if n else '{"b":[').encode() + b'{"From":"b","Created(microseconds)":%d,"Content":"%s"}' % (1700000000000 + n, b"x" * 1000000))
  f.write(b"]}")`;
  const READ = `import { openMyData } from "@snapcap/my-data";
const data = await openMyData(process.argv[1]);
for await (const { sentAt } of data.find({ last: 1 })) console.log(+sentAt);
console.log((await data.conversations())[0].messageCount);
await data.find().next().catch(({ code }) => console.log(code));`;

  test("gives its last message and its count, and a limit error for all of it", () => {
    const flags = ["--max-old-space-size=64", "--input-type=module", "-e", READ];
    const { stdout } = spawnSync(process.execPath, [...flags, pythonZip({}, WRITE)], {
      cwd: import.meta.dirname,
      encoding: "utf8",
    });
    expect(stdout).toBe("1700000000119\n120\nlimit\n");
  }, 60_000);
});
