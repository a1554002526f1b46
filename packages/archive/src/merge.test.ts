import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { memoryLikeness, messageLikeness } from "./likeness.ts";
import { MessageLine } from "./lines.ts";
import { merge } from "./merge.ts";

const at = (ms) => `2025-01-01T00:00:00${ms === undefined ? "" : `.${`${ms}`.padStart(3, "0")}`}Z`;
const line = (ms, text, more = {}) =>
  MessageLine.parse({ time: at(ms), sender: "b", kind: "chat", text, ...more });
/** As between two runs: through the file's text. */
const stored = (lines) => lines.map((one) => MessageLine.parse(JSON.parse(JSON.stringify(one))));
const inTurn = (lists) =>
  lists.reduce((held, list) => merge([stored(held), stored(list)], messageLikeness), []);
const shown = (lists) => inTurn(lists).map(({ seen, ...rest }) => rest);
const _ = undefined;

describe.each([
  ["as given", (lists) => lists],
  ["in reverse", (lists) => lists.toReversed()],
])("%s", (_name, order) => {
  test.each([
    [
      "two equal messages stay two",
      [[line(5, "ok"), line(5, "ok")], [line(5, "ok")]],
      [line(5, "ok"), line(5, "ok")],
    ],
    [
      "equal texts at other milliseconds are two",
      [[line(0, "ok")], [line(500, "ok")]],
      [line(0, "ok"), line(500, "ok")],
    ],
    ["a text that went missing is kept", [[line(5, "A")], [line(5)]], [line(5, "A")]],
    ["a text is never replaced", [[line(5, "A")], [line(5, "B")]], [line(5, "B"), line(5, "A")]],
    ["the older form gives a text to today's", [[line(_, "A")], [line(5)]], [line(5, "A")]],
    [
      "a later download corrects where a text belongs",
      [[line(_, "A")], [line(1)], [line(1, "B"), line(2, "A")]],
      [line(1, "B"), line(2, "A")],
    ],
    [
      "texts that each went missing once make two messages",
      [
        [line(_), line(_, "A")],
        [line(_, "B"), line(_)],
      ],
      [line(_, "B"), line(_, "A")],
    ],
    [
      "the file's order within a second is kept",
      [[line(_, "z"), line(_, "a"), line(_, "m")], [line(_, "a")]],
      [line(_, "z"), line(_, "a"), line(_, "m")],
    ],
    [
      "a sender who is named no more is kept",
      [[line(5, "A")], [line(5, "A", { sender: _ })]],
      [line(5, "A")],
    ],
    [
      "changed media ids are joined",
      [[line(5, _, { mediaIds: ["x"] })], [line(5, _, { mediaIds: ["y"] })]],
      [line(5, _, { mediaIds: ["x", "y"] })],
    ],
    [
      "a missed call is one under both its names",
      [
        [line(_, _, { kind: "missed_audio_chat", detail: "missed_audio_chat" })],
        [line(5, _, { kind: "status", detail: "statuscallmissedaudio" })],
      ],
      [line(5, _, { kind: "status", detail: "statuscallmissedaudio" })],
    ],
    [
      "an erasure takes no text away",
      [[line(5, "A")], [line(5, _, { kind: "status", detail: "statuserasedmessage" })]],
      [line(5, _, { kind: "status", detail: "statuserasedmessage" }), line(5, "A")],
    ],
  ])("%s", (_behaviour, lists, expected) => {
    expect(shown(order(lists))).toEqual(expected);
  });
});

test("any views of a crowded second give the same text in any order, and with repeats", () => {
  const any = fc.record({
    ms: fc.constantFrom(0, 1, 2),
    text: fc.constantFrom(_, "A", "B"),
    more: fc.record({
      sender: fc.constantFrom("b", "B", "c", _),
      title: fc.constantFrom(_, "T", "U"),
      mediaIds: fc.constantFrom(_, ["x"], ["y"]),
    }),
  });
  const view = fc
    .tuple(fc.boolean(), fc.array(any, { minLength: 1, maxLength: 4 }))
    .map(([isOlder, rows]) =>
      rows
        .sort((a, b) => a.ms - b.ms)
        .map(({ ms, text, more }) => line(isOlder ? _ : ms, text, more)),
    );
  const orders = fc
    .array(view, { minLength: 2, maxLength: 4 })
    .chain((views) =>
      fc.tuple(
        fc.constant(views),
        fc.shuffledSubarray([...views, ...views], { minLength: views.length * 2 }),
      ),
    );
  fc.assert(
    fc.property(orders, ([views, shuffled]) => {
      const text = JSON.stringify(inTurn(views));
      expect(JSON.stringify(inTurn(shuffled))).toBe(text);
      expect(JSON.stringify(merge(views.map(stored), messageLikeness))).toBe(text);
      const texts = (lines) => new Set(lines.flatMap((one) => one.text ?? []));
      expect(texts(inTurn(views))).toEqual(texts(views.flat()));
    }),
    { seed: 22, numRuns: 400 },
  );
});

test("rows of Memories in one second keep their own places", () => {
  const row = (latitude, keys) => ({
    time: at(),
    kind: "photo",
    place: { latitude, longitude: 2 },
    keys,
  });
  const merged = merge(
    [
      [row(1, ["k"]), row(1)],
      [row(3), row(1)],
    ],
    memoryLikeness,
  );
  expect(merged.map(({ place, keys }) => [place.latitude, keys]).sort()).toEqual([
    [1, _],
    [1, ["k"]],
    [3, _],
  ]);
});

test("thousands of lines in one second merge if they agree, and are refused if not", () => {
  const crowd = (text) =>
    Array.from({ length: 20_000 }, (_, n) => ({ time: at(), kind: "chat", text: text + n }));
  expect(merge([crowd("a"), crowd("a")], messageLikeness)).toHaveLength(20_000);
  expect(() => merge([crowd("a"), crowd("b")], messageLikeness)).toThrow(/over 1,000 records/);
});
