import { expect, test } from "vitest";
import { parseId } from "../ids.ts";
import { escapeControls, quote } from "./text.ts";

test("escapes controls and direction overrides, and leaves other text alone", () => {
  expect(escapeControls("a\x1b[2J\n\u202eb\x9b é 👩‍👧")).toBe(
    "a\\u001b[2J\\n\\u202eb\\u009b é 👩‍👧",
  );
});

test("cuts a long quotation", () => {
  expect(quote("x".repeat(999))).toBe(`"${"x".repeat(200)}…"`);
});

test("takes an id in either case and returns it in lower case", () => {
  expect(parseId("00112233-4455-4677-8899-AABBCCDDEEFF", "id")).toBe(
    "00112233-4455-4677-8899-aabbccddeeff",
  );
});

test.each(["sample_a", "", undefined, "00112233-4455-4677-8899-aabbccddeeff\n"])(
  "refuses the id %j",
  (id) => {
    expect(() => parseId(id, "userId")).toThrow(
      expect.objectContaining({ code: "config", message: expect.stringMatching(/^userId/) }),
    );
  },
);
