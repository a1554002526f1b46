import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startEmulator } from "@snapcap/native/testing";
import { expect, onTestFinished, test } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const run = (args, options) => promisify(execFile)(process.execPath, [main, ...args], options);

test("tours the graph, a warm start, an accepted request and a live message", async () => {
  const { stdout } = await run([]);
  expect(stdout).toContain("Friends: 3\n    sample_b (Sample B)");
  expect(stdout).toContain("Received requests: 1\n    sample_e");
  expect(stdout).toMatch(/Requests: mint, \w+, \w+\n/);
  expect(stdout).toMatch(/request:received +sample_g.*friend:added +sample_g.*Friends: 4/s);
  expect(stdout).toMatch(/liveState: connected\n +message +sample_b: "Hello, live!"/);
});

test("reads a holder's own account from their file, then from the store, with names escaped", async () => {
  const service = await startEmulator();
  const cwd = await mkdtemp(join(tmpdir(), "snapcap-"));
  onTestFinished(() => Promise.all([service.close(), rm(cwd, { recursive: true })]));
  await writeFile(join(cwd, "cookies.txt"), service.session("sample_b"));
  service.as("sample_c").rename("\x1b[2J");
  const options = { cwd, env: { ...process.env, SNAPCAP_EMULATOR: service.url } };
  for (const args of [["--cookies", "cookies.txt"], []]) {
    const { stdout } = await run([...args, "--user-agent", "Sample/1.0"], options);
    expect(stdout).toMatch(/Signed in as sample_b.*sample_c \(\\u001b\[2J\)/s);
  }
});

test("asks for the user agent in one line", async () => {
  await expect(run(["--cookies", "x"])).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*--user-agent.*\n$/),
  });
});
