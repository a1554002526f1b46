import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import { expect, onTestFinished, test } from "vitest";
import { RUNTIMES } from "../../../tooling/release/src/runtimes.ts";

const listener = fileURLToPath(new URL("../test/live-listener.js", import.meta.url));

for (const [version, program] of RUNTIMES) {
  const name = `${basename(program)} ${version}x`;
  const skip = !existsSync(program) && !process.env.CI;
  test(`on ${name}, a lone listener keeps its process alive until it ends`, { skip }, async () => {
    const service = await startEmulator();
    onTestFinished(() => service.close());
    const env = { ...process.env, SNAPCAP_EMULATOR: service.url, SNAP_NETLOG: "1" };
    const running = promisify(execFile)(program, [listener], { env, timeout: 50_000 });
    running.child.stdin.end(service.session("sample_a"));
    await Promise.race([once(running.child.stdout, "data"), running]);
    service.as("sample_b").send("sample_a", { text: "hello", ownKey: true });

    const { stdout, stderr } = await running;
    const isBun = name.startsWith("bun");
    expect(stdout).toBe(`ready\n${isBun ? "polling" : "connected"} hello\n`);
    expect(stderr.split("events come by polling")).toHaveLength(isBun ? 2 : 1);
    expect(stderr.includes("WebSocketConnect")).toBe(!isBun);
    expect(stderr).not.toMatch(/sample-(bearer|session)/);
  });
}
