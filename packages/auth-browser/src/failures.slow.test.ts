import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { canShowWindows, useDisplay } from "../test/display.ts";
import { CREDENTIALS, filled, setUp, until } from "../test/holder.ts";

const SCRIPT = fileURLToPath(new URL("../test/waiting.js", import.meta.url));

/** Runs `authenticate()` over a stored session that has died, and checks what a failure must keep. */
async function failure(world, { options = {}, signal = undefined, holder = async () => {} } = {}) {
  const { service, dataStore, client, profiles } = world;
  const session = client(options);
  await session.importSession(service.session("sample_a"));
  await session.authenticate();
  service.revokeSession("sample_a");
  const stored = await dataStore.get("cookie_jar");

  const [error] = await Promise.all([session.authenticate({ signal }).catch((e) => e), holder()]);
  // After an abort the caller goes on at once, while the window is still closing.
  if (signal) await until(async () => (await profiles()).length === 0);
  expect(await profiles()).toEqual([]);
  expect(await dataStore.get("cookie_jar")).toEqual(stored);
  expect(session.getAuthState()).toBe(0);
  expect(inspect(error, { depth: null })).not.toContain(CREDENTIALS.password);
  return error;
}

describe.skipIf(!canShowWindows())("the stored session stays, and no profile does,", () => {
  useDisplay();
  const onLinux = it.runIf(process.platform === "linux");

  it("when the holder closes the window at the code step", async () => {
    const world = await setUp();
    async function holder() {
      const page = await world.signInPage();
      await filled(page, "password");
      await page.getByRole("button").click();
      await page.getByLabel("Code").waitFor();
      await page.close();
    }
    expect(await failure(world, { holder })).toMatchObject({
      code: "sign_in_required",
      reason: "window_closed",
    });
  });

  it("when the holder quits the browser", async () => {
    const world = await setUp();
    async function holder() {
      await world.signInPage();
      const devtools = await world.browser().newBrowserCDPSession();
      devtools.send("Browser.close").catch(() => {});
    }
    expect(await failure(world, { holder })).toMatchObject({ reason: "window_closed" });
  });

  it("when the time is up", async () => {
    const world = await setUp();
    // Playwright needs real timers, so only the deadline's own is fired early.
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => timers.mockRestore());
    async function holder() {
      await world.signInPage();
      timers.mock.calls.find(([, ms]) => ms === 777_000)[0]();
    }
    expect(await failure(world, { holder, options: { timeoutMs: 777_000 } })).toMatchObject({
      code: "sign_in_required",
      reason: "timed_out",
      message: expect.stringContaining("777 s"),
    });
  });

  it("when the time is up while the browser starts", async () => {
    const world = await setUp();
    const error = await failure(world, { options: { timeoutMs: 100 } });
    expect(error).toMatchObject({ reason: "timed_out" });
  });

  it("when the caller aborts", async () => {
    const world = await setUp();
    const controller = new AbortController();
    const holder = () => world.signInPage().then(() => controller.abort("enough"));
    expect(await failure(world, { holder, signal: controller.signal })).toBe("enough");
    expect(world.browser().isConnected()).toBe(false);
  });

  it("when the sign-in page does not load", async () => {
    const world = await setUp();
    world.service.failNext("login", { type: "cut" });
    expect(await failure(world)).toMatchObject({ code: "network" });
  });

  onLinux.each([
    ["there is no display", () => undefined],
    ["the display does not answer", (temp) => join(temp, "no-display")],
  ])("when %s", async (_when, display) => {
    const world = await setUp();
    vi.stubEnv("DISPLAY", display(world.temp));
    expect(await failure(world)).toMatchObject({ code: "config", reason: "no_display" });
  });

  onLinux("when there is no browser", async () => {
    const world = await setUp();
    vi.stubEnv("SNAPCAP_BROWSER", "");
    vi.stubEnv("PATH", world.temp);
    expect(await failure(world)).toMatchObject({ code: "config", reason: "no_browser" });
  });

  it("when the program is no browser", async () => {
    const world = await setUp();
    const error = await failure(world, { options: { executablePath: process.execPath } });
    expect(error).toMatchObject({ code: "config", reason: "launch_failed" });
  });

  it.skipIf(process.platform === "win32").each([
    ["SIGTERM ends the process", "SIGTERM", "none", 143],
    ["the program handles SIGINT in its own way", "SIGINT", "own", 7],
  ])("when %s", async (_when, signal, handler, status) => {
    const { service, profiles } = await setUp();
    const child = spawn(process.execPath, [SCRIPT, service.url, handler], { stdio: "inherit" });
    onTestFinished(() => void child.kill());
    const exited = once(child, "exit");
    await until(() => service.count("login") > 0);
    expect(await profiles()).toHaveLength(1);
    child.kill(signal);
    expect(await exited).toEqual([status, null]);
    expect(await profiles()).toEqual([]);
  });
});
