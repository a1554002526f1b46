import fc from "fast-check";
import { expect, test } from "vitest";
import { pairMemories } from "./internal.ts";
import { keyOf } from "./memory-rows.ts";

const MIDNIGHT = Date.UTC(2025, 0, 2);
const HOUR = 3600;
const at = (second) => MIDNIGHT + second * 1000;
const dayAt = (time) => new Date(time).toJSON().slice(0, 10);
const place = (n) => ({ latitude: n, longitude: -n });
const row = (second, n, more) => ({ time: at(second), kind: "photo", place: place(n), ...more });
const file = (id, second) => ({
  folder: "memories",
  name: `2025-01-02_${id}-main.jpg`,
  kind: "photo",
  time: second && at(second),
});

/** The second and the place of each file, in the order given. */
function pair(files, rows) {
  const { memories } = pairMemories(files, rows);
  return files
    .map((file) => memories.find((memory) => memory.file === file))
    .map(({ time, place }) => [time && (time - MIDNIGHT) / 1000, place?.latitude]);
}

const _ = undefined;
test.each([
  [
    "rows of one second that differ give only the time",
    [file("a", 5), file("b", 5)],
    [row(5, 1), row(5, 2)],
    [
      [5, _],
      [5, _],
    ],
  ],
  [
    "rows of one second that agree give the place",
    [file("a", 5)],
    [row(5, 1), row(5, 1)],
    [[5, 1]],
  ],
  [
    "one row gives two files no place",
    [file("a", 5), file("b", 5)],
    [row(5, 1)],
    [
      [5, _],
      [5, _],
    ],
  ],
  ["a row of another type gives nothing", [file("a", 5)], [row(5, 1, { kind: "video" })], [[5, _]]],
  ["a file with no row keeps its own time", [file("a", 5)], [row(9, 1)], [[5, _]]],
  [
    "files that lost their times are not paired by order",
    [file("a"), file("b")],
    [row(5, 1), row(9, 2)],
    [
      [_, _],
      [_, _],
    ],
  ],
  [
    "those get the place that the whole day had",
    [file("a"), file("b")],
    [row(5, 1), row(9, 1)],
    [
      [_, 1],
      [_, 1],
    ],
  ],
  ["the only file of a day gets its only row", [file("a")], [row(5, 1)], [[5, 1]]],
  [
    "times that an unpacker moved are not believed",
    [file("a", 2 * HOUR), file("b", 3 * HOUR)],
    [row(HOUR, 1), row(2 * HOUR, 2)],
    [
      [_, _],
      [_, _],
    ],
  ],
  ["a link beats a time", [file("A", 9)], [row(5, 1, { keys: [keyOf("a")] }), row(9, 2)], [[5, 1]]],
])("%s", (_, files, rows, expected) => {
  expect(pair(files, rows)).toEqual(expected);
});

test("no file ever gets another row's time or place", () => {
  const memory = fc.record({
    second: fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.integer({ min: -30 * HOUR, max: 30 * HOUR }),
    ),
    kind: fc.constantFrom("photo", "video"),
    where: fc.option(fc.nat(3), { nil: undefined }),
    hasFile: fc.boolean(),
    hasLink: fc.boolean(),
    hasTime: fc.boolean(),
  });
  const property = fc.property(fc.array(memory, { size: "medium" }), (truth) => {
    const rows = truth.map(({ second, kind, where, hasLink }, n) => ({
      time: at(second),
      kind,
      place: where && place(where),
      keys: hasLink ? [keyOf(`id${n}`)] : undefined,
    }));
    const files = truth.flatMap(({ second, kind, hasFile, hasTime }, n) => {
      const name = `${dayAt(at(second))}_id${n}-main.jpg`;
      return hasFile
        ? [{ folder: "memories", name, kind, n, time: hasTime ? at(second) : undefined }]
        : [];
    });
    const { memories, missing } = pairMemories(files, rows);
    expect([memories.length, missing]).toEqual([files.length, rows.length - files.length]);
    for (const { file, day, time, place } of memories) {
      const [own, { hasLink, hasTime }] = [rows[file.n], truth[file.n]];
      expect([day, time ?? own.time, place ?? own.place]).toEqual([
        dayAt(own.time),
        own.time,
        own.place,
      ]);
      if (hasLink || hasTime) expect(time).toBe(own.time);
      if (hasLink) expect(place).toEqual(own.place || undefined);
    }
    expect(pairMemories(files.toReversed(), rows.toReversed()).memories).toEqual(memories);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
