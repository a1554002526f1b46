import { expect, it } from "vitest";
import { launchFailed } from "./errors.ts";
import { launchOptions } from "./launch.ts";

const desktop = { platform: "linux", env: { DISPLAY: ":0" }, getuid: () => 1000 };

it("shows a browser that says it is automated, and passes it no other flag", () => {
  expect(launchOptions({}, desktop)).toMatchObject({
    headless: false,
    args: ["--enable-automation"],
    ignoreDefaultArgs: ["--disable-infobars"],
  });
});

it.each([
  [true, "a user", desktop],
  [true, "Windows", { platform: "win32", env: {} }],
  [true, "macOS", { platform: "darwin", env: {}, getuid: () => 501 }],
  [false, "root", { ...desktop, getuid: () => 0 }],
])("sets the browser's sandbox to %s for %s", (expected, _who, machine) => {
  expect(launchOptions({}, machine).chromiumSandbox).toBe(expected);
});

it("uses Wayland where there is no X display", () => {
  const { args } = launchOptions({}, { ...desktop, env: { WAYLAND_DISPLAY: "wayland-0" } });
  expect(args).toContain("--ozone-platform=wayland");
});

it("never hands the sign-in to a Selenium grid", () => {
  const env = { ...desktop.env, SELENIUM_REMOTE_URL: "http://127.0.0.1:4444" };
  expect(() => launchOptions({}, { ...desktop, env })).toThrow(/SELENIUM_REMOTE_URL/);
});

it("names the sandbox when that is why the browser did not start", () => {
  expect(launchFailed(new Error("[err] No usable sandbox!")).message).toMatch(/its own sandbox/);
});
