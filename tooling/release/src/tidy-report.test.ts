import { expect, test } from "vitest";
import { tidy } from "./tidy-report.ts";

const block = (...lines) => ["```ts", ...lines, "```"].join("\n");

test("a re-export becomes one line, and a mere import stays one", () => {
  const report = block("import { A } from 'a';", "import { B } from 'b';", "", "export { A }", "");
  expect(tidy(report)).toBe(block("export { A } from 'a';", "import { B } from 'b';"));
});

test("routine markers go, and a deprecation stays", () => {
  const [a, b] = ["export const a: 1;", "export const b: 2;"];
  const report = block("// @public (undocumented)", a, "// @public @deprecated", b);
  expect(tidy(`## Heading\n\n${report}\n`)).toBe(block(a, "// @deprecated", b));
});
