import { expect, test } from "vitest";
import { problemsIn } from "./contents.ts";

const manifest = {
  license: "MIT",
  engines: { node: ">=20.19" },
  exports: { ".": { "@snapcap/source": "./src/index.ts", default: "./dist/index.js" } },
};
const whole = {
  "package.json": JSON.stringify(manifest),
  LICENSE: "",
  "README.md": "",
  "src/index.ts": "",
  "src/one.ts": "",
  "dist/index.js": "const one = 1;\nexport { one };\n",
  "dist/index.js.map": '{"sources": ["../src/gone.ts"], "sourcesContent": [""]}',
  "dist/index.d.ts": "//# sourceMappingURL=index.d.ts.map",
  "dist/index.d.ts.map": '{"sources": ["../src/one.ts"]}',
  "dist/again.js": 'import { one } from "./index.js";\nexport { one };\n',
};
const problems = (files) => problemsIn(new Map(Object.entries(files)));

test("a whole tarball has no problem", () => {
  expect(problems(whole)).toEqual([]);
});

test.each([
  "LICENSE",
  "README.md",
  "src/index.ts",
  "src/one.ts",
  "dist/index.js.map",
  "dist/index.d.ts.map",
])("a tarball without %s is told so", (path) => {
  const { [path]: _, ...rest } = whole;
  expect(problems(rest)).toEqual([`${path} is missing`]);
});

test.each([
  [{ license: undefined }, "package.json has no license"],
  [{ engines: {} }, "package.json has no engines.node"],
  [{ dependencies: { zod: "catalog:" } }, "package.json has a range for pnpm only"],
  [{ bin: { snapcap: "./dist/main.js" } }, "dist/main.js is missing"],
])("a manifest with %j is a problem", (change, problem) => {
  const changed = JSON.stringify({ ...manifest, ...change });
  expect(problems({ ...whole, "package.json": changed })).toEqual([problem]);
});

test("a packed test is a problem", () => {
  expect(problems({ ...whole, "src/one.test.ts": "" })).toEqual(["src/one.test.ts is for tests"]);
});
