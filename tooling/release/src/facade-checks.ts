import assert from "node:assert/strict";
import { test } from "node:test";
import { sdkJob } from "./main-job.ts";
import { HEAVY, type Project } from "./project.ts";

/** Defines the tests of the facade without its optional peers, however it was installed. */
export function checkFacade(project: Project): void {
  test("runs the main job from the SDK", () => sdkJob(project.mainJob));

  test("brings nothing heavy", () => {
    assert.deepEqual(project.has([...HEAVY, "undici"]), ["undici"]);
  });

  test("has the emulator and the store checks", async () => {
    assert.equal(await project.node("testing.js"), "3 friends; the store passed");
  });

  test("compiles with skipLibCheck off", () => project.compile("facade.ts"));

  test("loads with require()", async () => {
    assert.equal(await project.node("require.cjs", "@snapcap/native"), "1");
  });

  test("says what to install for a sandbox", async () => {
    assert.match(await project.node("sandbox.js"), /^config: .*@snapcap\/sandbox.*not installed/);
  });
}

/** Defines the tests that apply once `@snapcap/sandbox` is installed too. */
export function checkSandbox(project: Project): void {
  test("gives the client a working sandbox", async () => {
    assert.equal(await project.node("sandbox.js"), "Sample/1.0 has function");
  });

  // happy-dom's own declarations are not ours to hold to a strict check.
  test("types the client's sandbox", () => project.compile("sandbox-types.ts", "--skipLibCheck"));
}
