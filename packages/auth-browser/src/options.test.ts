import { afterEach, expect, it, vi } from "vitest";
import { browserSignIn, signInWithBrowser } from "./index.ts";
import { parseSettings } from "./options.ts";

afterEach(() => void vi.unstubAllEnvs());

it.each([
  ["timeoutMs", { timeoutMs: 0 }],
  ["timeoutMs", { timeoutMs: 2 ** 31 }],
  ["executablePath", { executablePath: "" }],
  ["credentials.password", { credentials: { password: 123456 } }],
  ["signal", { signal: {} }],
  ["emulator", { emulator: "" }],
  ["emulator", { emulator: "https://127.0.0.1:4000" }],
  ["emulator", { emulator: "http://127.0.0.1.example" }],
  ["emulator", { emulator: "http://localhost@example.com" }],
])("refuses a bad %s by name: %j", (name, options) => {
  expect(() => parseSettings(options)).toThrow(`options.${name}: `);
});

it.each(["http://127.0.0.1:4000", "http://localhost:4000/", "http://[::1]:4000"])(
  "takes the emulator %s from the variable",
  (url) => {
    vi.stubEnv("SNAPCAP_EMULATOR", url);
    expect(parseSettings({}).emulator).toBe(url.replace(/\/$/, ""));
  },
);

it("refuses a variable that is not loopback, and does not fall back to the service", () => {
  vi.stubEnv("SNAPCAP_EMULATOR", "http://example.com");
  expect(() => parseSettings({})).toThrow(/^SNAPCAP_EMULATOR: must be a loopback URL/);
});

it("checks browserSignIn's options at once, not when a session dies", () => {
  expect(() => browserSignIn({ onUserAgent: "yes" })).toThrow("options.onUserAgent");
});

it("looks for no browser when the signal has aborted already", async () => {
  const options = { executablePath: "no-such-browser", signal: AbortSignal.abort("enough") };
  await expect(signInWithBrowser(options)).rejects.toBe("enough");
});
