// The main job, from a sign-in to `friends export`, on input that other programs wrote.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { SNAPCAP } from "@snapcap/tooling/command";
import { findChromium } from "@snapcap/tooling/services";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { canShowWindows, useDisplay } from "../../../packages/auth-browser/test/display.ts";
import { FILES, pythonZip } from "../../../packages/my-data/test/downloads.ts";
import { hasTerminal, setUp } from "../test/command.ts";
import { behindTls, openWithDevTools } from "../test/devtools.ts";

const run = promisify(execFile);
const LOGIN = "https://accounts.snapchat.com/v2/login";
const SIGNED_IN = "Signed in as sample_a (Sample A).";
/** Stands in for the holder: the emulator's sign-in page, filled in and sent at once. */
const FILLED_PAGE = `<form method="post"><input name="username" value="sample_a">
  <input name="password" value="sample"></form><script>document.forms[0].submit()</script>`;

/** Somebody who has installed the command, and has set nothing but the emulator. */
async function newUser() {
  const { service, home } = await setUp();
  const { PATH, DISPLAY, HTTPS_PROXY } = process.env;
  const env = { PATH, DISPLAY, HTTPS_PROXY, HOME: home, SNAPCAP, SNAPCAP_EMULATOR: service.url };
  const snapcap = async (...args) => (await run(SNAPCAP, args, { cwd: home, env })).stdout;
  const exportedFriends = async () => (await snapcap("friends", "export")).match(/sample_\w/g);
  return { service, home, env, snapcap, exportedFriends };
}

/** Signs in, reloads a page of the accounts site with the Network tab open, and copies. */
async function copiedFromChromium({ service, home }, moreCookies = []) {
  const { page, reload, copy } = await openWithDevTools(await behindTls(service, home), home);
  await page.goto(LOGIN);
  await page.getByLabel("Username").fill("sample_a");
  await page.getByLabel("Password").fill("sample");
  await page.getByRole("button").click();
  await page.waitForURL("https://www.snapchat.com/web");
  await page.context().addCookies(moreCookies);
  await page.goto(LOGIN);
  await reload();
  const userAgent = await page.evaluate("navigator.userAgent");
  return { ...(await copy()), userAgent, cookies: await page.context().cookies(LOGIN) };
}

describe.runIf(hasTerminal && canShowWindows())("friends export is reached from", () => {
  const FRIENDS = ["sample_b", "sample_c", "sample_d"];
  useDisplay();

  test("a HAR that Chromium recorded, and a chat by display name after it", async () => {
    const user = await newUser();
    const { har, userAgent } = await copiedFromChromium(user);
    await writeFile(join(user.home, "accounts.har"), har);
    expect(await user.snapcap("session", "import", "accounts.har")).toContain(SIGNED_IN);
    expect(await user.exportedFriends()).toEqual(FRIENDS);
    expect(await user.snapcap("whoami")).toContain(userAgent);

    user.service.as("sample_b").say("sample_a", "Picnic tomorrow?");
    const zip = pythonZip(
      FILES,
      'with zipfile.ZipFile(out, "w") as z: [z.write(n) for n in names]',
    );
    const chat = async (...flags) => {
      await user.snapcap("conversations", "export", "Sample B", "--output", "chat.csv", ...flags);
      return readFile(join(user.home, "chat.csv"), "utf8");
    };
    expect(await chat()).toMatch(/sample_b.*Picnic tomorrow\?/);
    expect(await chat("--from", zip)).toMatch(/sample_b.*,one\b.*\r?\n.*sample_a.*,two\b/);
  });

  test("a cookie file that curl wrote", async () => {
    const { service, home, snapcap, exportedFriends } = await newUser();
    const route = `--noproxy * --insecure --connect-to ::127.0.0.1:${await behindTls(service, home)}`;
    const form = `--cookie-jar cookies.txt --location --data username=sample_a&password=sample`;
    await run("curl", `${route} ${form} ${LOGIN}`.split(" "), { cwd: home });
    await snapcap("session", "import", "cookies.txt", "--user-agent", "curl/8");
    expect(await exportedFriends()).toEqual(FRIENDS);
  });

  test("Chromium's Copy as cURL, typed into a terminal", async () => {
    const user = await newUser();
    const { bash } = await copiedFromChromium(user);
    const command = ["-qec", 'exec "$SNAPCAP" session import', "/dev/null"];
    const terminal = spawn("script", command, { env: user.env });
    onTestFinished(() => void terminal.kill());
    let screen = "";
    terminal.stdout.on("data", (text) => {
      screen += text;
    });
    await vi.waitUntil(() => screen.includes("Paste it here"), { timeout: 100_000 });
    terminal.stdin.write(`${bash}\n`.replaceAll("\n", "\r"));
    await once(terminal, "close");
    expect(screen).toContain(SIGNED_IN);
    expect(screen).not.toContain("sample-session-");
    expect(await user.exportedFriends()).toEqual(FRIENDS);
  });

  test("snapcap login", async () => {
    const { service, snapcap, exportedFriends } = await newUser();
    const headers = { "content-type": "text/html" };
    service.failNext("login", { type: "http", status: 200, headers, body: FILLED_PAGE });
    expect(await snapcap("login", "--browser", findChromium())).toContain(SIGNED_IN);
    expect(await exportedFriends()).toEqual(FRIENDS);
  });

  test("any entry of Chromium's Copy menu that has the cookies, which arrive exactly", async () => {
    const user = await newUser();
    const odd = {
      name: "odd",
      value: `a%3D!^'"\\$\`&(b)=c`,
      url: "https://accounts.snapchat.com/",
    };
    const { pageFetch, sanitizedHar, userAgent, cookies, ...forms } = await copiedFromChromium(
      user,
      [odd],
    );
    const options = { browser: { userAgent }, emulator: user.service.url };
    const fresh = () => new SnapcapClient({ ...options, dataStore: new MemoryDataStore() });
    const pairs = (list) => list.map(({ name, key, value }) => `${name ?? key}=${value}`).sort();

    expect(pairs(cookies)).toContain(`odd=${odd.value}`);
    for (const [form, text] of Object.entries(forms)) {
      const client = fresh();
      const result = await client.importSession(text, { verify: true });
      expect(pairs(JSON.parse(await client.exportSession()).cookies), form).toEqual(pairs(cookies));
      expect(result.userAgent, form).toBe(form === "nodeFetch" ? undefined : userAgent);
    }
    await expect(fresh().importSession(pageFetch)).rejects.toThrow("Copy as fetch (Node.js)");
    await expect(fresh().importSession(sanitizedHar)).rejects.toThrow("without cookies");
  });
});
