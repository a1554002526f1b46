import { expect, test } from "vitest";
import { formatTable } from "./table.ts";

const COLUMNS = [{ title: "NAME", shrinks: true }, { title: "ID" }];

test.each([
  ["山田", 4],
  ["👨‍👩‍👧", 2],
  ["🫶🏽", 2],
  ["🇩🇪", 2],
  ["❤️", 2],
  ["e\u0301", 1],
])("%s takes %i cells", (name, cells) => {
  expect(formatTable(COLUMNS, [[name, "1"]], 80)).toBe(
    `NAME  ID\n${name}${" ".repeat(6 - cells)}1\n`,
  );
});

test("a narrow terminal cuts free text, and never an id", () => {
  const id = "0".repeat(36);
  const [, row] = formatTable(COLUMNS, [["山".repeat(30), id]], 52).split("\n");
  expect(row).toBe(`${"山".repeat(6)}…   ${id}`);
});
