import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { defineConfig } from "vitest/config";

/** Left to `npm run test:slow`: files that start a browser or many processes, or wait in real time. */
const SLOW = ["**/*.slow.test.ts"];

/** Suites over test data that other projects wrote run where a variable names its folder. */
const OUTSIDE = process.env.SNAPCAP_OUTSIDE_DATA ? ["**/*.outside.ts"] : [];

/** A file that changes its process like this cannot share it with others. */
const CHANGES_PROCESS =
  /vi\.(mock|doMock|stubEnv|stubGlobal)\(|setLogger\(|test\/sources\.ts|@opentelemetry|process\.(on|once|chdir)\(/;

const report = process.env.SNAPCAP_TEST_REPORT;
const inTooling = (file) => fileURLToPath(new URL(`tooling/src/${file}`, import.meta.url));

/** The files that match patterns from the root, as paths from the folder in which vitest runs. */
function find(patterns) {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return globSync(patterns, { cwd, absolute: true, ignore: ["**/node_modules", "**/dist"] })
    .map((file) => relative(".", file).replaceAll("\\", "/"))
    .filter((file) => !file.startsWith("../"));
}

// The mode "quick" or "slow" picks one half of the tests. With neither, any file can be run.
export default defineConfig(({ mode }) => {
  const slow = find(SLOW);
  const quick = find(["**/*.test.ts", ...OUTSIDE]).filter((file) => !slow.includes(file));
  const files = { quick, slow }[mode] ?? [...quick, ...slow];
  // Tests of huge inputs need a fresh process, in which V8 still optimises regular expressions.
  const isAlone = (file) =>
    slow.includes(file) ||
    file.endsWith("/limits.test.ts") ||
    CHANGES_PROCESS.test(readFileSync(file, "utf8"));

  const project = (test) => ({
    // Tests import each other's packages from source. Child processes import the built ones.
    ssr: { resolve: { conditions: ["@snapcap/source", "node"] } },
    test: {
      expect: { requireAssertions: true },
      // These only end a hung test. No test asserts on speed.
      testTimeout: 60_000,
      hookTimeout: 120_000,
      ...test,
    },
  });

  return {
    test: {
      globalSetup: ["fresh-build.ts", "tripwire.ts", "services/left-out.ts"].map(inTooling),
      ...(report && { reporters: ["default", "json"], outputFile: report }),
      maxWorkers: "100%",
      projects: [
        // Loading vitest, zod and undici for each file would take longer than most files' tests.
        project({
          name: "shared",
          include: files.filter((file) => !isAlone(file)),
          isolate: false,
          setupFiles: [inTooling("fresh-file.ts")],
        }),
        project({ name: "alone", include: files.filter(isAlone) }),
      ],
    },
  };
});
