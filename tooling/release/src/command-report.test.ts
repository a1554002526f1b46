import { expect, test } from "vitest";
import { termsIn } from "./command-report.ts";

const help = `Usage: sample [options]

Options:
  -o, --output <file>  write a file, with a meaning that
                       takes two lines
  --force              do it anyway

Global Options:
  --json               print JSON
`;

test("a section gives its own terms, without their meanings", () => {
  expect(termsIn(help, "Options")).toEqual(["-o, --output <file>", "--force"]);
});

test("a section that is not there gives none", () => {
  expect(termsIn(help, "Commands")).toEqual([]);
});
