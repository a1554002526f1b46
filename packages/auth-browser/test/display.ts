import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { hasService } from "@snapcap/tooling/services";
import { afterAll, beforeAll, beforeEach, vi } from "vitest";

const XVFB = "Xvfb";
const needsXvfb = process.platform === "linux";

/** For `describe.skipIf`. Like `hasService`, it throws in CI instead of saying no. */
export function canShowWindows() {
  if (!hasService("chromium")) return false;
  if (!needsXvfb || !spawnSync(XVFB, ["-help"]).error) return true;
  const problem = "This machine has no Xvfb (apt install xvfb), which the sign-in tests need.";
  if (!/^(0|false|)$/i.test(process.env.CI ?? "")) throw new Error(problem);
  console.warn(problem);
  return false;
}

/** Gives a suite a display of its own. Xvfb picks a free number, and tells it once it is ready. */
export function useDisplay() {
  if (!needsXvfb) return;
  let server;
  let display;
  beforeAll(async () => {
    const flags = [
      "-displayfd",
      "1",
      "-nolisten",
      "tcp",
      "-noreset",
      "-screen",
      "0",
      "1024x768x24",
    ];
    server = spawn(XVFB, flags, { stdio: ["ignore", "pipe", "ignore"] });
    [display] = await once(createInterface(server.stdout), "line");
  });
  beforeEach(() => {
    vi.stubEnv("DISPLAY", `:${display}`);
    vi.stubEnv("WAYLAND_DISPLAY", undefined);
  });
  afterAll(() => void server.kill());
}
