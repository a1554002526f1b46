import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSession } from "@snapcap/auth";
import { MemoryDataStore } from "@snapcap/datastore";
import { startEmulator } from "@snapcap/emulator";
import { findChromium } from "@snapcap/tooling/services";
import { chromium } from "playwright-core";
import { onTestFinished, vi } from "vitest";
import { browserSignIn } from "../src/index.ts";

export const CREDENTIALS = { username: "sample_a", password: "sample pass&wörd" };
export const LOGIN = "https://accounts.snapchat.com/v2/login";

export const until = (condition) => vi.waitUntil(condition, { timeout: 50_000 });

/** An emulator, a temporary folder of the test's own, and a way to take the holder's seat. */
export async function setUp() {
  const service = await startEmulator({ accounts: [{ ...CREDENTIALS, code: "123456" }] });
  const temp = await mkdtemp(join(tmpdir(), "snapcap-"));
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, temp);
  vi.stubEnv("SNAPCAP_BROWSER", findChromium());
  // The launch is the real one; the spy only lets the test reach the window.
  const launch = vi.spyOn(chromium, "launch");
  const browser = () => launch.mock.settledResults.find(({ type }) => type === "fulfilled")?.value;
  onTestFinished(async () => {
    await browser()?.close();
    launch.mockRestore();
    vi.unstubAllEnvs();
    await service.close();
    await rm(temp, { recursive: true, maxRetries: 5 });
  });

  const dataStore = new MemoryDataStore();
  const tabs = () => browser()?.contexts()[0]?.pages() ?? [];
  return {
    service,
    dataStore,
    browser,
    temp,
    profiles: async () => (await readdir(temp)).filter((name) => name.includes("profile")),
    signInPage: () => until(() => tabs().find((tab) => tab.url() === LOGIN)),
    client: (options = {}) =>
      createSession({
        dataStore,
        browser: { userAgent: "sample" },
        emulator: service.url,
        credentials: CREDENTIALS,
        signIn: browserSignIn(options),
      }),
  };
}

/** Waits until a field is not empty, and gives its value. */
export const filled = (page, name) => until(() => page.inputValue(`input[name=${name}]`));

/** Submits the filled first step, and then the code. The window may close under the last click. */
export async function finish(page) {
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByLabel("Code").fill("123456");
  await page
    .getByRole("button", { name: "Confirm" })
    .click()
    .catch((error) => {
      if (!/closed/.test(error.message)) throw error;
    });
}

/** Makes the next request for the sign-in page get this one. */
export function servePage(service, body, headers = {}) {
  const all = { "content-type": "text/html", ...headers };
  service.failNext("login", { type: "http", status: 200, headers: all, body });
}
