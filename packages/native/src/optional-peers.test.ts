import { afterEach, expect, test, vi } from "vitest";
import { MemoryDataStore, SnapcapClient } from "./index.ts";

const window = vi.hoisted(() => vi.fn(() => undefined));
vi.mock("@snapcap/auth-browser", () => ({ browserSignIn: () => window }));

const { isTTY } = process.stdin;
afterEach(() => {
  process.stdin.isTTY = isTTY;
  window.mockClear();
});

test.each([
  [{ username: "sample_a", password: "x" }, true, 1],
  [{ username: "sample_a", password: "x" }, false, 0],
  [undefined, true, 0],
])(
  "with the credentials %j and a terminal: %s, opens %i windows",
  async (credentials, terminal, count) => {
    process.stdin.isTTY = terminal;
    const client = new SnapcapClient({
      dataStore: new MemoryDataStore(),
      browser: { userAgent: "Sample/1.0" },
      credentials,
    });
    await expect(client.authenticate()).rejects.toMatchObject({ code: "sign_in_required" });
    expect(window).toHaveBeenCalledTimes(count);
  },
);
