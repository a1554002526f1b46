import { MemoryDataStore } from "@snapcap/datastore";
import { CookieJar } from "tough-cookie";
import { expect, test, vi } from "vitest";
import { serve } from "../../test/loopback.ts";
import { readJar, updateJar } from "./jar-record.ts";
import { parseSetCookie } from "./set-cookie.ts";
import { StoredJar } from "./stored-jar.ts";

const WEB = new URL("https://web.snapchat.com/a/b");
const get = { method: "GET", url: WEB.href };

const parsed = (lines) => lines.flatMap((line) => parseSetCookie(line, WEB, Date.now()) ?? []);

async function open(store) {
  const jar = new StoredJar(store);
  await jar.load();
  return jar;
}
async function receive(jar, ...lines) {
  jar.receiver()(parsed(lines));
  await jar.flush();
}
async function seeded(...lines) {
  const store = new MemoryDataStore();
  await updateJar(store, () => ({ id: "first", cookies: [] }));
  await receive(await open(store), ...lines);
  return store;
}
const stored = async (store) => (await open(store)).header(WEB);

test("sends the cookies that tough-cookie's own jar would, and writes a record that it opens", async () => {
  const lines = [
    "wide=1; Domain=.snapchat.com; Path=/",
    "here=2; Path=/",
    "deep=3",
    "gone=4; Max-Age=0",
    "foreign=5; Domain=example.test",
    "__Host-bad=6; Domain=snapchat.com; Secure; Path=/",
    "later=7; Max-Age=3600; Path=/other",
  ];
  const store = await seeded(...lines);
  const theirs = new CookieJar();
  for (const line of lines) theirs.setCookieSync(line, WEB.href, { ignoreError: true });
  const reopened = CookieJar.fromJSON(new TextDecoder().decode(await store.get("cookie_jar")));
  const jar = await open(store);

  expect(jar.header(WEB)).toBe("deep=3; wide=1; here=2");
  for (const url of [
    WEB.href,
    "https://www.snapchat.com/",
    "https://web.snapchat.com/other/x",
    "https://a.web.snapchat.com/",
  ]) {
    expect(jar.header(new URL(url))).toBe(theirs.getCookieStringSync(url));
    expect(reopened.getCookieStringSync(url)).toBe(theirs.getCookieStringSync(url));
  }
});

test("opens a jar that tough-cookie wrote, counting Max-Age from its creation", async () => {
  const theirs = new CookieJar();
  theirs.setCookieSync("kept=1; Max-Age=7200", WEB.href, { now: new Date(Date.now() - 3_600_000) });
  theirs.setCookieSync("over=2; Max-Age=60", WEB.href, { now: new Date(Date.now() - 3_600_000) });
  const store = new MemoryDataStore();
  await store.set("cookie_jar", Buffer.from(JSON.stringify(theirs)));
  expect(await stored(store)).toBe("kept=1");
});

test.each([
  ["another cookie", "b=2", "s=v2; b=2"],
  ["the old value again", "s=v1", "s=v2"],
  ["the old value with a new expiry", "s=v1; Max-Age=999999", "s=v2"],
  ["a rotation of the old value", "s=late", "s=v2"],
  ["the old value's deletion", "s=; Max-Age=0", "s=v2"],
])("keeps a rotation when a stale process receives %s", async (_, line, result) => {
  const store = await seeded("s=v1");
  const stale = await open(store);
  await receive(await open(store), "s=v2");
  await receive(stale, line);
  expect(await stored(store)).toBe(result);
});

test("writes nothing after a logout, or into a later import", async () => {
  const store = await seeded("s=v1");
  const jar = await open(store);
  await store.delete("cookie_jar");
  await receive(jar, "s=v2", "b=2");
  expect(await store.keys()).toEqual([]);
  await updateJar(store, () => ({ id: "second", cookies: [] }));
  await receive(jar, "c=3");
  expect(await stored(store)).toBe("");
});

test("writes nothing for a cookie that is only repeated", async () => {
  const store = await seeded("s=v1; Max-Age=86400");
  const update = vi.spyOn(store, "update");
  await receive(await open(store), "s=v1; Max-Age=86400");
  expect(update).not.toHaveBeenCalled();
});

test("keeps a rotation through a failed write, reports it, and stores it with the next request", async () => {
  const [dataStore, onError] = [await seeded("s=v1"), vi.fn()];
  const rotate = (response, nth) =>
    response.writeHead(200, nth ? {} : { "set-cookie": "s=v2" }).end();
  const { transport, seen } = await serve(rotate, { dataStore, onError });
  vi.spyOn(dataStore, "update").mockRejectedValueOnce(new Error("disk full"));
  await transport.send(get);
  expect([onError.mock.calls[0][0].code, await stored(dataStore)]).toEqual(["store", "s=v1"]);
  await transport.send(get);
  expect([seen[1].headers.cookie, await stored(dataStore)]).toEqual(["s=v2", "s=v2"]);
});

test("keeps a rotation from a reply whose body is cut", async () => {
  const dataStore = await seeded("s=v1");
  const cut = (response) =>
    response.writeHead(200, { "set-cookie": "s=v2" }).write("x", () => response.destroy());
  const { transport } = await serve(cut, { dataStore });
  await expect(transport.send(get)).rejects.toMatchObject({ code: "network" });
  expect(await stored(dataStore)).toBe("s=v2");
});

test("neither shows nor yields an HttpOnly cookie to a script", async () => {
  const jar = await open(await seeded("s=v1; HttpOnly"));
  jar.receiver({ script: true })(parsed(["s=mine", "h=1; HttpOnly", "open=1"]));
  expect([jar.header(WEB, { script: true }), jar.header(WEB)]).toEqual(["open=1", "s=v1; open=1"]);
});

test.each([
  ['{"cookies":[{"value":"private', /damaged/],
  ["[]", /damaged/],
  ['{"cookies":[],"snapcap":{"format":2}}', /newer/],
])("refuses the record %s and leaves it", async (text, why) => {
  const store = new MemoryDataStore();
  await store.set("cookie_jar", Buffer.from(text));
  await expect(readJar(store)).rejects.toMatchObject({
    code: "store",
    message: expect.stringMatching(why),
  });
  await expect(updateJar(store, () => ({ cookies: [] }))).rejects.toMatchObject({ code: "store" });
  expect(new TextDecoder().decode(await store.get("cookie_jar"))).toBe(text);
});

test.each([
  ["keeps one that our clock calls expired", "2001", "2002", "s=v2"],
  ["deletes one that our clock calls live", "2090", "2089", ""],
])("counts Expires from the reply's date, and so %s", async (_, today, end, sent) => {
  const date = (year) => new Date(year).toUTCString();
  const headers = { date: date(today), "set-cookie": `s=v2; Expires=${date(end)}` };
  const dataStore = await seeded("s=v1");
  const { transport } = await serve((response) => response.writeHead(200, headers).end(), {
    dataStore,
  });
  await transport.send(get);
  expect(await stored(dataStore)).toBe(sent);
});

test("sends a value past Latin-1 as UTF-8, as a browser does", async () => {
  const dataStore = await seeded("s=日");
  const { transport, seen } = await serve((response) => response.end(), { dataStore });
  await transport.send(get);
  expect(seen[0].headers.cookie).toBe("s=\xe6\x97\xa5");
});
