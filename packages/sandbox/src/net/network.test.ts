import { createSession } from "@snapcap/auth";
import { startEmulator } from "@snapcap/emulator";
import { JAR_KEY } from "@snapcap/transport";
import { expect, onTestFinished, test, vi } from "vitest";
import { open, plainStore, userAgent } from "../../test/open.ts";
import { prelude } from "../../test/page-scripts.ts";
import { serveSite } from "../../test/site.ts";
import { namesSignIn } from "./refused.ts";

async function online(options = {}) {
  const site = await serveSite();
  const opened = await open({ emulator: site.url, ...options });
  await opened.run(prelude);
  return { ...opened, site };
}

test("each request on the wire passes the gate, and is logged on its channel", async () => {
  const [throttle, events] = [vi.fn(async () => {}), []];
  const { run } = await online({ throttle, logger: (event) => events.push(event.kind) });
  await run(
    async () =>
      [await fetch("/redirect?to=/a"), await trace("GET", "b"), await trace("GET", "/cut")].length,
  );
  expect(throttle.mock.calls.map(([url]) => url.replace("https://www.snapchat.com", ""))).toEqual([
    "/redirect?to=/a",
    "/a",
    "/b",
    "/cut",
  ]);
  expect(events.join(" ").replaceAll("net.", "")).toBe(
    "fetch.open fetch.done fetch.open fetch.done xhr.open xhr.done xhr.open xhr.error",
  );
});

test("sends the holder's browser and the page's origin, whatever a script sets", async () => {
  const { run, site } = await online({ locale: "de-DE" });
  await run(async () => {
    const headers = {
      origin: "x",
      cookie: "x",
      host: "x",
      "user-agent": "x",
      "sec-fetch-mode": "x",
    };
    await fetch("https://web.snapchat.com/a#fragment", { method: "POST", headers });
  });
  expect(site.seen[0]).toMatchObject({
    path: "/a",
    headers: {
      host: "web.snapchat.com",
      origin: "https://www.snapchat.com",
      referer: "https://www.snapchat.com/",
      "user-agent": userAgent,
      "accept-language": "de-DE",
    },
  });
  expect(Object.values(site.seen[0].headers)).not.toContain("x");
});

test("cookies cross origins only when asked for, and a bearer never follows a redirect there", async () => {
  const { run, site } = await online();
  await run(async () => {
    Reflect.set(document, "cookie", "a=1; domain=snapchat.com");
    const other = "https://web.snapchat.com/";
    await fetch(other, { credentials: "include" });
    await trace("GET", other, null, (xhr) => Object.assign(xhr, { withCredentials: true }));
    await fetch(`/redirect?to=${other}`, { headers: { authorization: "Bearer b" } });
  });
  expect(site.seen.map(({ headers }) => [headers.cookie, headers.authorization])).toEqual([
    ["a=1", undefined],
    ["a=1", undefined],
    ["a=1", "Bearer b"],
    [undefined, undefined],
  ]);
});

test.each([
  ["https://notsnapchat.test/", "Requests go only to"],
  ["http://www.snapchat.com/", "Requests go only to"],
  ["https://www.snapchat.com:8443/", "Requests go only to"],
  ["https://accounts.snapchat.com/accounts/sso", "sign-in"],
  ["https://session.snapchat.com/", "sign-in"],
  ["https://web.snapchat.com/sample.WebLoginService/Begin", "sign-in"],
  ["https://web.snapchat.com/sample.Web%41ttestationService/Begin", "sign-in"],
])("refuses %s, directly and by redirect", async (target, why) => {
  const { run, site } = await online();
  const outcomes = await run(async (target) => {
    const failure = (url) => fetch(url).catch((error) => error.message);
    return [
      await failure(target),
      await failure(`/redirect?to=${encodeURIComponent(target)}`),
      (await trace("POST", target)).events.at(-2),
    ];
  }, target);
  expect(outcomes).toEqual([
    expect.stringContaining(why),
    expect.stringContaining(why),
    "error 0/0",
  ]);
  expect(site.seen.map(({ path }) => path.split("?")[0])).toEqual(["/redirect"]);
});

test("tells sign-in names from ones that only look alike", () => {
  const refused = [
    "/a.B/SignIn",
    "/v2/login",
    "/a.janus.B/C",
    "/a.B/SolveCaptcha",
    "/sign-up",
    "/a.B/ResetPassword",
  ];
  expect([...refused, "/a.B/GetDesignInfo", "/a.B/CatalogInfo"].filter(namesSignIn)).toEqual(
    refused,
  );
});

test("closing ends the requests that are under way, and tells no script", async () => {
  const { sandbox, site, errors } = await online();
  await sandbox.run(
    "var heard = 0; fetch('/hang').catch(() => heard++); trace('GET', '/hang').then(() => heard++); 0",
  );
  await expect.poll(() => site.seen.length, { timeout: 30_000 }).toBe(2);
  await sandbox.close();
  await expect.poll(() => site.seen.every(({ closed }) => closed), { timeout: 30_000 }).toBe(true);
  expect([sandbox.window.heard, errors]).toEqual([0, []]);
});

test("stops sending cookies once another client has deleted the session", async () => {
  const { sandbox, dataStore, site } = await online();
  await sandbox.run("fetch('/?cookie=a=1').then(() => fetch('/'))");
  await dataStore.delete(JAR_KEY);
  expect(await sandbox.run("fetch('/').then(() => document.cookie)")).toBe("");
  expect(site.seen.map(({ headers }) => headers.cookie)).toEqual([undefined, "a=1", undefined]);
});

test("shares a session's cookies, and closes at its logout", async () => {
  const service = await startEmulator({ accounts: [{ username: "sample_a" }] });
  onTestFinished(() => service.close());
  const dataStore = plainStore();
  const rpc = createSession({ dataStore, browser: { userAgent }, emulator: service.url });
  await rpc.importSession(service.session("sample_a"));
  await rpc.authenticate();
  const { sandbox, errors } = await open({ dataStore, rpc, transport: rpc.transport });
  await sandbox.run("document.cookie = 'mine=1'");
  expect(await rpc.exportSession()).toContain('"mine"');

  await rpc.logout();
  sandbox.window.document.cookie = "late=1";
  await sandbox.flush();
  expect([
    sandbox.closed,
    sandbox.window.document.cookie,
    await dataStore.get(JAR_KEY),
    errors,
  ]).toEqual([true, "", undefined, []]);
  await expect(sandbox.run("1")).rejects.toThrow("session ended");
});
