import { expect, test } from "vitest";
import { readRecord } from "./stored-record.ts";

const schema = {
  safeParse: (json) =>
    typeof json.name === "string" ? { success: true, data: json.name } : { success: false },
};
const read = (text, more) => readRecord(Buffer.from(text), { version: 2, schema, ...more });

test("gives what the schema makes of a record, from bytes or text", () => {
  expect(read('\uFEFF{"version": 2, "name": "Zoë"}')).toEqual({ record: "Zoë" });
  expect(readRecord('{"version": 1, "name": "a"}', { version: 2, schema })).toEqual({
    record: "a",
  });
});

test("calls a later version newer, even where the schema would take it", () => {
  expect(read('{"version": 3, "name": "a"}')).toEqual({ problem: "newer" });
  expect(read('{"ours": {"format": 3}}', { versionAt: ["ours", "format"] }).problem).toBe("newer");
});

test.each(["", "null", "[", '{"version": 2}', '{"version": "3"}', "\0\xff"])(
  "calls %j damaged",
  (text) => expect(read(text)).toEqual({ problem: "damaged" }),
);

test("does not parse more items than the format allows", () => {
  const text = '{"name": "a", "list": [1, 2, 3, 4, 5, 6]}';
  expect([read(text).record, read(text, { maxItems: 5 }).problem]).toEqual(["a", "damaged"]);
});
