import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { hasTerminal, setUp, signedIn } from "../../test/command.ts";
import { rememberedUserAgent } from "../store/settings.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colour codes
const COLOUR = /\u001b\[(1|3\d|9\d)m/;

describe.runIf(hasTerminal)("on a terminal", () => {
  test("a list is a table with a header, and NO_COLOR leaves it plain", async () => {
    const { terminal, service } = await signedIn();
    service.as("sample_b").rename("山田\u001b[0m");
    const { stdout } = await terminal("friends list").ended;
    expect(stdout).toMatch(COLOUR);
    expect(stripVTControlCharacters(stdout)).toMatch(
      /USERNAME {2}NAME {11}ID +ADDED\r\nsample_b {2}山田\\u001b\[0m {2}\S{36} {2}2023-11-14 22:13\r\n/,
    );
    expect((await terminal("friends list", { NO_COLOR: "1" }).ended).stdout).not.toMatch(COLOUR);
  });

  test("slow work shows progress", async () => {
    const { terminal, service } = await signedIn();
    const hold = service.holdNext("SyncFriendData");
    const { shows, ended } = terminal("friends export", { NO_COLOR: "1" });
    await Promise.all([shows("Reading friends"), hold.arrived]);
    hold.release();
    expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining("sample_b,") });
    expect((await ended).stdout).not.toMatch(COLOUR);
  });

  test.each([
    ["y", 0, 1],
    ["\r", 1, 0],
    ["\u0003", 130, 0],
  ])("block asks first, and %j ends with %i", async (key, code, blocks) => {
    const { terminal, service } = await signedIn();
    const { child, shows, ended } = terminal("friends block sample_b", { NO_COLOR: "1" });
    await shows("Block sample_b (Sample B)?");
    child.stdin.write(key);
    expect(await ended).toMatchObject({ code, stdout: expect.not.stringMatching(COLOUR) });
    expect(service.count("BlockFriends")).toBe(blocks);
  });

  test("an import asks for the user agent until it gets one", async () => {
    const { terminal, cookieFile, store } = await setUp();
    const { child, shows, ended } = terminal(`session import ${await cookieFile()}`);
    await shows("Paste the user agent");
    child.stdin.write("\r");
    await shows("must be one line");
    child.stdin.write("Typed/3.0\r");
    expect((await ended).code).toBe(0);
    expect(await rememberedUserAgent(store)).toBe("Typed/3.0");
  });
});
