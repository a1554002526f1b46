import { expect, test } from "vitest";
import { decodeText } from "./decode-text.ts";

const le = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from("# é")],
  ["UTF-8 with a BOM", Buffer.from("\uFEFF# é")],
  ["UTF-16LE with a BOM", le("\uFEFF# é")],
  ["UTF-16BE with a BOM", le("\uFEFF# é").swap16()],
])("decodes %s", (_, bytes) => {
  expect(decodeText(bytes, "The file")).toBe("# é");
});

test.each([
  ["Latin-1", Buffer.from("# é!", "latin1"), "older encoding"],
  ["UTF-16LE with no BOM", le("# e"), "no byte-order mark"],
  ["UTF-16BE with no BOM", le("# e").swap16(), "no byte-order mark"],
])("refuses %s, and names the cause", (_, bytes, cause) => {
  expect(() => decodeText(bytes, "The file")).toThrow(
    new RegExp(`^The file is .*${cause}.* Save it as UTF-8\\.$`),
  );
});
