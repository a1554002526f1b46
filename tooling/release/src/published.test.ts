import { expect, test } from "vitest";
import { withDependencies } from "./published.ts";
import { rootFields } from "./root-manifest.ts";

const pkg = (name, dependencies = {}, more = {}) => ({
  ...{ name: `@snapcap/${name}`, version: "0.2.0", folder: `packages/${name}`, dependencies },
  ...more,
});
const all = [
  pkg("cli", { "@snapcap/native": "workspace:^", "playwright-core": "catalog:", yaml: "^2.0.0" }),
  pkg("core"),
  pkg(
    "native",
    { "@snapcap/throttle": "workspace:^" },
    { peerDependencies: { "@snapcap/sandbox": "workspace:0.x" } },
  ),
  pkg("sandbox", { "@snapcap/core": "workspace:^", "happy-dom": "catalog:" }),
  pkg("throttle", { "@snapcap/core": "workspace:^", zod: "catalog:" }),
];
const folders = (...names) => withDependencies(names, all).map(({ folder }) => folder.slice(9));

test("a package comes with all that it depends on, and without its peers", () => {
  expect(folders("native")).toEqual(["core", "native", "throttle"]);
});

test("a name may have its scope, and what two packages share comes once", () => {
  expect(folders("@snapcap/sandbox", "throttle")).toEqual(["core", "sandbox", "throttle"]);
});

test("an unknown name is refused with the choices", () => {
  expect(() => folders("throtle")).toThrow(/"throtle".*cli, core, native, sandbox, throttle/);
});

test("a git install gets the facade's version, and plain ranges without Playwright", () => {
  expect(rootFields(all, { zod: "^4.6.0", "happy-dom": "^21.0.0" })).toEqual({
    version: "0.2.0",
    dependencies: { yaml: "^2.0.0", zod: "^4.6.0" },
  });
});
