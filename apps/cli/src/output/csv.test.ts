import { expect, test } from "vitest";
import { asText, toCsv } from "./csv.ts";

test.each([
  ...["=1+1", "+1", "-x", "@SUM(A1)", "\tx", "\rx", " =1", "＝1"],
  ...["007", "1e5", "1.50", "1,000", "50%", "$5", "(1)", "12345678901234567890", "１２３"],
  ...[
    "3/4",
    "mar-1",
    "Sept 2",
    "june.5",
    "1 May 2020",
    "12:30",
    "5 pm",
    "2020-01-02T03:04",
    "3月4日",
  ],
  ...["TRUE", "false", "#N/A", "#REF!"],
])("%j is marked as text", (name) => {
  expect(asText(name)).toBe(`'${name}`);
});

test.each([
  "",
  "May",
  "April June",
  "sample_1",
  "mark5",
  "jane65",
  "mary2",
  "e5",
  "2pac",
  "a=b",
  "Bo ;-)",
  "#1 fan",
  "'tis",
  "山田",
])("%j stays as it is", (name) => {
  expect(asText(name)).toBe(name);
});

test("a formula stays text where a spreadsheet splits at semicolons", () => {
  expect(asText("x;=1+1\n@y")).toBe("x;'=1+1\n'@y");
});

test.each([
  ["x \n=1+1", "x \n'=1+1"],
  ["x\n\n=1+1", "x\n\n'=1+1"],
  ["x\r=1+1", "x\r'=1+1"],
  ["x\r\n\u00a0＝1", "x\r\n'\u00a0＝1"],
  ["x;\t=1+1", "x;'\t=1+1"],
  ["\n=1", "'\n'=1"],
])("the formula after the break in %j is guarded", (name, guarded) => {
  expect(asText(name)).toBe(guarded);
});

test("rows end in CRLF, and a line end inside a name is quoted", () => {
  expect(toCsv([["a\nb", "c\rd", 'e"']], { bom: true })).toBe('\ufeff"a\nb","c\rd","e"""\r\n');
});

test("control codes are spelled out, but not tabs, line ends or a mark of direction", () => {
  expect(asText("a\u001b[2J\u0007\u009b\u202e\t\r\n\u200fb")).toBe(
    "a\\u001b[2J\\u0007\\u009b\\u202e\t\r\n\u200fb",
  );
});
