import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { findChromium } from "@snapcap/tooling/services";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { canShowWindows, useDisplay } from "../test/display.ts";
import { CREDENTIALS, filled, finish, LOGIN, servePage, setUp } from "../test/holder.ts";
import { signInWithBrowser } from "./index.ts";

const PASSWORD_FIELD = '<input name="password" type="password">';

describe.skipIf(!canShowWindows())("in a real browser", () => {
  useDisplay();

  it("takes authenticate() through the password and the code, in state 3", async () => {
    const { service, client, signInPage, profiles, browser } = await setUp();
    const onUserAgent = vi.fn();
    const session = client({ onUserAgent });
    const authenticating = session.authenticate();

    const page = await signInPage();
    expect(await filled(page, "username")).toBe(CREDENTIALS.username);
    expect(await filled(page, "password")).toBe(CREDENTIALS.password);
    const [userAgent, webdriver] = await page.evaluate(
      "[navigator.userAgent, navigator.webdriver]",
    );
    expect(userAgent).toMatch(/^Mozilla.* Chrome\//);
    expect(webdriver).toBe(true);
    expect(session.getAuthState()).toBe(3);
    expect(service.count("login")).toBe(1);
    expect(await profiles()).toHaveLength(1);

    await finish(page);
    await authenticating;
    expect(session.getAuthState()).toBe(1);
    expect(session.self).toMatchObject({ username: "sample_a" });
    expect(onUserAgent.mock.calls).toEqual([[userAgent]]);
    expect(browser().isConnected()).toBe(false);
    expect(await profiles()).toEqual([]);

    // The page after the redirect came from the emulator too, and the next start needs no window.
    await client({ executablePath: "no-such-browser" }).authenticate();
    expect(["login", "seed", "mint"].map((method) => service.count(method))).toEqual([3, 1, 2]);
  });

  it.skipIf(process.platform === "win32")(
    "leaves the holder's own setting for motion as it is",
    async () => {
      const { service, signInPage, temp } = await setUp();
      const executablePath = join(temp, "browser");
      const script = `#!/bin/sh\nexec "${findChromium()}" --force-prefers-reduced-motion "$@"\n`;
      await writeFile(executablePath, script, { mode: 0o755 });
      const closed = signInWithBrowser({ executablePath, emulator: service.url }).catch(() => {});
      const page = await signInPage();
      expect(await page.evaluate('matchMedia("(prefers-reduced-motion)").matches')).toBe(true);
      await page.close();
      await closed;
    },
  );

  it("waits past an early session cookie, and keeps only the service's cookies", async () => {
    const { service, signInPage } = await setUp();
    vi.stubEnv("SNAPCAP_EMULATOR", service.url);
    const cookie = "__Host-sc-a-auth-session=early; Path=/; Secure";
    servePage(service, '<input name="username">', { "set-cookie": cookie });
    const signingIn = signInWithBrowser({ credentials: CREDENTIALS });

    const page = await signInPage();
    await filled(page, "username");
    const others = ["notsnapchat.com", "snapchat.com.example"];
    await page
      .context()
      .addCookies(others.map((domain) => ({ name: "x", value: "x", domain, path: "/" })));
    // Each field is filled on a look that has first judged the sign-in to be unfinished.
    await page.goto(LOGIN);
    await filled(page, "password");
    await page.getByLabel("Username").fill("sample_a");
    await finish(page);

    const { session } = await signingIn;
    const { cookies } = JSON.parse(session);
    const domains = new Set(cookies.map(({ domain }) => domain));
    expect(domains).toEqual(new Set(["accounts.snapchat.com", ".snapchat.com"]));
    expect(session).not.toMatch(/early|sample pass/);
  });

  it("fills only the accounts host's own empty fields, once, and submits nothing", async () => {
    const { service, signInPage } = await setUp();
    servePage(service, '<p>No field yet.</p><input type="password" hidden>');
    const credentials = { email: "sample@example.com", password: "sample" };
    const signingIn = signInWithBrowser({ credentials, emulator: service.url }).catch((e) => e);
    const page = await signInPage();

    const other = await page.context().newPage();
    await other.goto("https://www.snapchat.com/web");
    await other.setContent(`<input name="username">${PASSWORD_FIELD}`);
    await page.setContent(`<form onsubmit="window.submitted = true" oninput="window.told = true">
      <input name="fresh" type="password" autocomplete="new-password">
      <input name="username" autocomplete="username"></form>`);
    expect(await filled(page, "username")).toBe("sample@example.com");
    await page.evaluate(`document.forms[0].username.value = ""`);
    await page.evaluate(`document.forms[0].insertAdjacentHTML("beforeend", '${PASSWORD_FIELD}')`);
    await filled(page, "password");

    const values = "[...document.querySelectorAll('input')].map((input) => input.value)";
    expect(await page.evaluate(values)).toEqual(["", "", "sample"]);
    expect(await page.evaluate("[window.told, window.submitted]")).toEqual([true, undefined]);
    expect(await other.evaluate(values)).toEqual(["", ""]);
    await page.context().close();
    expect(await signingIn).toMatchObject({ reason: "window_closed" });
  });

  it("reaches nothing but the emulator, after a redirect or by a socket either", async () => {
    const { service, signInPage } = await setUp();
    const connected = vi.fn((socket) => socket.destroy());
    const bystander = createServer(connected);
    await once(bystander.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void bystander.close());
    const address = `127.0.0.1:${bystander.address().port}`;
    for (const name of ["http_proxy", "https_proxy"]) vi.stubEnv(name, `http://${address}`);

    servePage(service, "<p>A page with no policy of its own.</p>");
    const signingIn = signInWithBrowser({ emulator: service.url }).catch((error) => error);
    const page = await signInPage();
    const socket = `new Promise((end) => { new WebSocket("wss://${address}").onclose = () => end(); })`;
    await page.evaluate(socket);
    service.failNext("login", {
      type: "http",
      status: 303,
      headers: { location: `http://${address}/` },
    });
    for (const url of [LOGIN, `https://${address}/`]) {
      const tab = await page.context().newPage();
      await expect(tab.goto(url)).rejects.toThrow("ERR_BLOCKED_BY_CLIENT");
    }
    await page.context().close();
    await signingIn;
    expect(connected).not.toHaveBeenCalled();
  });
});
