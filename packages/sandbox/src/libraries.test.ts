import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { open, plainStore } from "../test/open.ts";
import { serveSite } from "../test/site.ts";

const require = createRequire(import.meta.url);
const BUILDS = {
  axios: join(require.resolve("axios/package.json"), "../dist/axios.min.js"),
  "idb-keyval": join(require.resolve("idb-keyval/package.json"), "../dist/umd.js"),
  "js-cookie": join(require.resolve("js-cookie/package.json"), "../dist/js.cookie.min.js"),
  protobufjs: require.resolve("protobufjs/dist/protobuf.min.js"),
};

/** A sandbox that has run a library's browser build, as published. */
async function withLibrary(library, options = {}) {
  const opened = await open(options);
  await opened.sandbox.run(await readFile(BUILDS[library], "utf8"));
  return opened;
}

test("axios sends JSON and bytes over XHR, and sees failures, time-outs and aborts", async () => {
  const [site, kinds] = [await serveSite(), new Set()];
  const { run } = await withLibrary("axios", {
    emulator: site.url,
    logger: ({ kind }) => kinds.add(kind),
  });
  const results = await run(async () => {
    const code = (request) => request.catch((error) => error.code);
    const bytes = await axios.post("/bytes", Uint8Array.of(0, 255), {
      responseType: "arraybuffer",
    });
    return [
      (await axios.post("/echo", { a: 1 })).data,
      [...new Uint8Array(bytes.data)],
      await code(axios.get("/?status=500")),
      await code(axios.get("/cut")),
      await code(axios.get("/hang", { timeout: 10 })),
      await code(axios.get("/hang", { signal: AbortSignal.timeout(10) })),
    ];
  });
  expect(results).toEqual([
    { method: "POST", type: "application/json", body: '{"a":1}' },
    [0, 255],
    "ERR_BAD_RESPONSE",
    "ERR_NETWORK",
    "ECONNABORTED",
    "ERR_CANCELED",
  ]);
  expect([...kinds]).toEqual(["net.xhr.open", "net.xhr.done", "net.xhr.error"]);
});

test.each([
  {
    library: "idb-keyval",
    write:
      "idbKeyval.setMany([['a', 1], ['b', 2]]).then(() => idbKeyval.update('a', (n) => n + 1)).then(() => idbKeyval.del('b'))",
    read: "idbKeyval.entries().then(JSON.stringify)",
    expected: '[["a",2]]',
  },
  {
    library: "js-cookie",
    write:
      "Cookies.set('a', 'é; b', { expires: 7, secure: true }); Cookies.set('b', 2); Cookies.remove('b')",
    read: "JSON.stringify(Cookies.get())",
    expected: '{"a":"é; b"}',
  },
])(
  "$library finds what it stored in an earlier sandbox",
  async ({ library, write, read, expected }) => {
    const dataStore = plainStore();
    const { sandbox } = await withLibrary(library, { dataStore });
    await sandbox.run(write);
    await sandbox.close();
    expect(await (await withLibrary(library, { dataStore })).sandbox.run(read)).toBe(expected);
  },
);

test("protobufjs decodes the bytes that fetch gives it", async () => {
  const site = await serveSite();
  const { run } = await withLibrary("protobufjs", { emulator: site.url });
  const decoded = await run(async () => {
    const type = protobuf
      .parse("message M { optional string a = 1; optional int32 b = 2; }")
      .root.lookupType("M");
    const reply = await fetch("/bytes", {
      method: "POST",
      body: type.encode({ a: "é", b: 300 }).finish(),
    });
    return type.decode((await reply.body.getReader().read()).value);
  });
  expect(decoded).toEqual({ a: "é", b: 300 });
  expect(site.seen[0].body.toString("hex")).toBe("0a02c3a910ac02");
});
