import { expect, test } from "vitest";
import { collect } from "../interruption.ts";
import { formatTable } from "./table.ts";

const table = async (columns, rows, width) =>
  (await collect(formatTable(columns, [rows], width))).join("");
const COLUMNS = [{ title: "NAME", shrinks: true }, { title: "ID" }];

test.each([
  ["山田", 4],
  ["👨‍👩‍👧", 2],
  ["🫶🏽", 2],
  ["🇩🇪", 2],
  ["❤️", 2],
  ["e\u0301", 1],
])("%s takes %i cells", async (name, cells) => {
  expect(await table(COLUMNS, [[name, "1"]], 80)).toBe(
    `NAME  ID\n${name}${" ".repeat(6 - cells)}1\n`,
  );
});

test("a narrow terminal cuts free text, and never an id", async () => {
  const id = "0".repeat(36);
  const [, row] = (await table(COLUMNS, [["山".repeat(30), id]], 52)).split("\n");
  expect(row).toBe(`${"山".repeat(6)}…   ${id}`);
});

test("a long message is whole, widens no other row, and an empty column is left out", async () => {
  const columns = [{ title: "ID" }, { title: "TEXT", overflows: true }, { title: "NAME" }];
  const rows = [
    ["", "x".repeat(50), "Long"],
    ["", "short", "Short"],
  ];
  expect((await table(columns, rows, 20)).split("\n")).toEqual([
    "TEXT           NAME",
    `${"x".repeat(50)}  Long`,
    "short          Short",
    "",
  ]);
});
