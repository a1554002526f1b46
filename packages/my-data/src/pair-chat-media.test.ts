import fc from "fast-check";
import { expect, test } from "vitest";
import { ChatMediaPairing } from "./internal.ts";

const at = (second) => 1735689600000 + second * 1000;
const file = (name, second) => ({
  folder: "chat_media",
  name: `2025-01-01_${name}.jpg`,
  time: second && at(second),
});
const record = (second, more) => ({
  conversationId: "b",
  sender: "b",
  kind: "media",
  time: at(second),
  ...more,
});
const short = ({ file, overlay }) =>
  [file, overlay].flatMap((each) => each?.name.slice(11, -4) ?? []).join("+");

/** Each record's files, and then the unpaired ones. */
function pair(files, records) {
  const pairing = new ChatMediaPairing(files);
  for (const each of records) pairing.note(each);
  const lists = [...records.map((each) => pairing.of({ ...each })), pairing.unpaired()];
  return lists.map((list) => list.map(short).join(" "));
}

const SNAP = [
  file("media~zip-A", 9),
  file("overlay~zip-B", 9),
  file("thumbnail~zip-C", 9),
  file("metadata~zip-D", 9),
];
const BOTH = "media~zip-A+overlay~zip-B";

test.each([
  ["the one message of its second", [record(9.5), record(10)], [BOTH, "", ""]],
  [
    "the one snap, a second off",
    [record(8, { kind: "snap" }), record(9, { kind: "chat" })],
    [BOTH, "", ""],
  ],
  [
    "the message that a snap was saved as",
    [record(9, { kind: "snap" }), record(9)],
    ["", BOTH, ""],
  ],
  ["neither of two messages", [record(9), record(9.2)], ["", "", BOTH]],
  [
    "neither a message nor another chat's snap",
    [record(9), record(9, { kind: "snap", conversationId: "c" })],
    ["", "", BOTH],
  ],
  ["neither of two that are near", [record(8), record(11)], ["", "", BOTH]],
  ["no message that is seconds away", [record(12)], ["", BOTH]],
])("a snap's file and overlay join %s", (_, records, expected) => {
  expect(pair(SNAP, records)).toEqual(expected);
});

test("a file that a message names joins no other by its time", () => {
  expect(pair([file("b~x", 9)], [record(9), record(60, { mediaIds: ["b~x"] })])).toEqual([
    "",
    "b~x",
    "",
  ]);
});

test("a file with an id joins by time where messages name no files", () => {
  expect(pair([file("b~x", 9), file("b~y")], [record(9)])).toEqual(["b~x", "b~y"]);
});

test("an overlay joins by its number, and stands alone where two files share its second", () => {
  const numbered = ["media", "overlay"].map((role) => file(`${role}~Snapchat-7.zip.nomedia`));
  expect(pair([...numbered, ...SNAP, file("media~zip-E", 9)], [])).toEqual([
    "media~Snapchat-7.zip.nomedia+overlay~Snapchat-7.zip.nomedia media~zip-A media~zip-E overlay~zip-B",
  ]);
});

test("each file comes out once, on its own message or on none, in any order", () => {
  const truth = fc.array(
    fc.record({
      second: fc.integer({ min: 1, max: 20 }),
      isNamed: fc.boolean(),
      hasFile: fc.boolean(),
    }),
  );
  const property = fc.property(truth, (sent) => {
    const name = (n) => (sent[n].isNamed ? `b~${n}` : `media~zip-${n}`);
    const records = sent.map(({ second, isNamed }, n) =>
      record(second, isNamed && { mediaIds: [name(n)] }),
    );
    const files = sent.flatMap(({ second, hasFile }, n) =>
      hasFile ? [file(name(n), second)] : [],
    );
    const lists = pair(files, records);
    const unpaired = lists.at(-1).split(" ");
    sent.forEach(({ hasFile, isNamed }, n) => {
      expect(lists[n]).toBe(hasFile && (isNamed || !unpaired.includes(name(n))) ? name(n) : "");
    });
    expect(pair(files.toReversed(), records.toReversed()).at(-1)).toBe(lists.at(-1));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
