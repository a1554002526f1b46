import { describe, expect, test } from "vitest";
import { hasTerminal, setUp } from "../test/command.ts";
import { looksComplete } from "./paste.ts";
import { rememberedUserAgent } from "./store/settings.ts";

test.each([
  ["a=b\r", true],
  ["\x1b[200~a=b\x1b[201~\r", true],
  ["curl 'a' \\\r\r", true],
  ["a=b", false],
  ["\r", false],
  ["\x1b[200~a=b\r", false],
  ["curl 'a' \\\r", false],
  ['curl ^"a^" ^\r\n', false],
  ['[{"name": "a",\r', false],
])("after a pause, %j is complete: %s", (keys, isComplete) => {
  expect(looksComplete(keys)).toBe(isComplete);
});

describe.runIf(hasTerminal)("an import on a terminal", () => {
  test.each([
    ["session import", (text) => `\x1b[200~${text}\x1b[201~\r`],
    ["session import -", (text) => `${text}\r\x04`],
  ])("as `%s` takes a line of 8 KB whole and unseen, with its user agent", async (args, keys) => {
    const { terminal, service, store } = await setUp();
    const [session] = /__Host-sc-a-auth-session\t.*/.exec(service.session("sample_a"));
    const long = ["x", "y"].map((name) => `${name}=${"z".repeat(4000)}`).join("; ");
    const cookies = `${long}; ${session.replace("\t", "=")}; __Host-sc-a-nonce=1`;
    const { child, shows, ended } = terminal(args);
    await shows("Paste it here");
    child.stdin.write(
      keys(`curl https://accounts.snapchat.com/ \\\r -A Pasted/1.0 -b '${cookies}'`),
    );
    const { code, stdout } = await ended;
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^.*1\. .*2\. .*3\. .*Signed in/s)]);
    expect(stdout).not.toMatch(/zzz|sample-session/);
    expect(await rememberedUserAgent(store)).toBe("Pasted/1.0");
  });

  test("ends at Ctrl-C, and gives the terminal back as it was", async () => {
    const { terminal, store } = await setUp();
    const { child, shows, ended } = terminal("session import");
    await shows("Paste it here");
    child.stdin.write("a=b\x03");
    expect(await ended).toMatchObject({
      code: 130,
      stdout: expect.stringContaining("\x1b[?2004l"),
    });
    expect(await store.keys()).toEqual([]);
  });
});
