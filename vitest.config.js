import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const report = process.env.SNAPCAP_TEST_REPORT;

// Tests import each other's packages from source. Child processes import the built ones.
export default defineConfig({
  ssr: { resolve: { conditions: ["@snapcap/source", "node"] } },
  test: {
    // Suites over test data that other projects wrote run where a variable names its folder.
    include: ["**/*.test.ts", ...(process.env.SNAPCAP_OUTSIDE_DATA ? ["**/*.outside.ts"] : [])],
    globalSetup: [
      fileURLToPath(new URL("tooling/src/tripwire.ts", import.meta.url)),
      fileURLToPath(new URL("tooling/src/services/left-out.ts", import.meta.url)),
    ],
    ...(report && { reporters: ["default", "json"], outputFile: report }),
    expect: { requireAssertions: true },
    // These only end a hung test. No test asserts on speed.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
  },
});
