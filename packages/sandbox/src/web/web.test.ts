import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { open, userAgent } from "../../test/open.ts";

test("shows the holder's browser", async () => {
  const { run } = await open({
    locale: "de-DE",
    timezone: "America/St_Johns",
    viewport: { width: 800, height: 600 },
  });
  const seen = await run(() => {
    const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const [winter, summer] = [new Date("2026-01-01T12:00Z"), new Date("2026-07-01T12:00Z")];
    return [
      [navigator.userAgent, navigator.language, navigator.languages, innerWidth, innerHeight],
      [locale, timeZone, winter.getTimezoneOffset(), summer.getTimezoneOffset()],
      [winter.toLocaleTimeString(), (1234.5).toLocaleString(), new Intl.NumberFormat().format(0.5)],
      [
        winter.toLocaleTimeString("en-GB", { timeZone: "UTC" }),
        new Intl.DateTimeFormat() instanceof Intl.DateTimeFormat,
      ],
    ];
  });
  expect(seen).toEqual([
    [userAgent, "de-DE", ["de-DE", "de"], 800, 600],
    ["de-DE", "America/St_Johns", 210, 150],
    ["08:30:00", "1.234,5", "0,5"],
    ["12:00:00", true],
  ]);
});

test.each([
  ["UTC", 0],
  ["Asia/Kathmandu", -345],
])("gives %s the offset %d", async (timezone, offset) => {
  const { sandbox } = await open({ timezone });
  expect(await sandbox.run("new Date(1e12).getTimezoneOffset()")).toBe(offset);
});

test("WebCrypto takes and gives the realm's bytes and errors", async () => {
  const { run } = await open();
  const result = await run(async () => {
    const { subtle } = crypto;
    const random = new Uint8Array(12);
    const filled = crypto.getRandomValues(random) === random;
    const data = new TextEncoder().encode("abc");
    const key = await subtle.generateKey({ name: "AES-GCM", length: 128 }, true, [
      "encrypt",
      "decrypt",
    ]);
    const algorithm = { name: "AES-GCM", iv: random.buffer };
    const opened = await subtle.decrypt(algorithm, key, await subtle.encrypt(algorithm, key, data));
    const error = await subtle
      .decrypt(algorithm, key, new ArrayBuffer(32))
      .catch((thrown) => thrown);
    const jwk = await subtle.exportKey("jwk", key);
    const digest = subtle.digest("SHA-256", data.buffer);
    return {
      true: [
        filled,
        data instanceof Uint8Array,
        opened instanceof ArrayBuffer,
        key instanceof CryptoKey,
        digest instanceof Promise,
        error instanceof DOMException,
        jwk.key_ops instanceof Object,
      ],
      values: [new TextDecoder().decode(opened), error.name, [...new Uint8Array(await digest)]],
    };
  });
  expect(result).toEqual({
    true: Array(7).fill(true),
    values: ["abc", "OperationError", [...createHash("sha256").update("abc").digest()]],
  });
});

test("runs WebAssembly, from bytes and from a response", async () => {
  const { run } = await open();
  // A module that exports f(), which returns 42.
  const wasm = [
    ...Buffer.from("0061736d010000000105016000017f03020100070501016600000a06010400412a0b", "hex"),
  ];
  const results = await run(async (wasm) => {
    const response = new Response(Uint8Array.from(wasm), {
      headers: { "content-type": "application/wasm" },
    });
    const made = [
      await WebAssembly.instantiate(Uint8Array.from(wasm)),
      await WebAssembly.instantiateStreaming(response),
    ];
    return made.map(({ instance }) => instance.exports.f());
  }, wasm);
  expect(results).toEqual([42, 42]);
});

test("clones, streams and blobs belong to the realm", async () => {
  const { run } = await open();
  const checks = await run(async () => {
    const original = {
      map: new Map([[1, new Set([Uint8Array.of(1)])]]),
      moved: new ArrayBuffer(1),
    };
    original.self = original;
    const copy = structuredClone(original, { transfer: [original.moved] });
    const [inner] = copy.map.get(1);
    const file = new File([inner.buffer], "a");
    const chunks = [];
    for await (const chunk of file.stream()) chunks.push(chunk);
    const reader = new FileReader();
    await new Promise((onload) => Object.assign(reader, { onload }).readAsDataURL(file));
    document.body.innerHTML = '<form><input name="a" value="b"></form>';
    return [
      copy.self === copy && copy instanceof Object && original.moved.byteLength === 0,
      inner instanceof Uint8Array && inner.buffer instanceof ArrayBuffer,
      chunks[0] instanceof Uint8Array && file instanceof Blob,
      reader.result === "data:application/octet-stream;base64,AQ==",
      new FormData(document.forms[0]).get("a") === "b",
      new URL("https://a.test/?b=c").searchParams instanceof URLSearchParams,
    ];
  });
  expect(checks).toEqual(Array(6).fill(true));
});

test("two sandboxes share no globals, storage, cookies or patches, and the host is untouched", async () => {
  const classes = [
    "Storage",
    "XMLHttpRequest",
    "Request",
    "Response",
    "Headers",
    "Blob",
    "FormData",
    "URL",
    "URLSearchParams",
    "TextEncoder",
    "TextDecoder",
    "ReadableStream",
    "IDBFactory",
    "IDBObjectStore",
    "Array",
    "Promise",
    "Date",
  ];
  const objects = [
    "self",
    "fetch",
    "crypto.subtle",
    "console",
    "performance",
    "navigator",
    "document",
    "indexedDB",
    "Intl",
    "JSON",
  ];
  const all = `[${[...classes.flatMap((name) => [name, `${name}.prototype`]), ...objects]}]`;
  const hostNames = Object.getOwnPropertyNames(globalThis);
  const hostDefaults = Intl.DateTimeFormat().resolvedOptions();
  const [first, second] = [await open({ locale: "fi", timezone: "Asia/Tokyo" }), await open()];

  await first.sandbox.run(`
    localStorage.a = sessionStorage.a = 1; document.cookie = "a=1";
    for (const target of ${all}) Object.defineProperty(target, "patched", { value: true });
    new Promise((onsuccess) => Object.assign(indexedDB.open("a"), { onsuccess }))`);
  const look = `indexedDB.databases().then((list) => [
    ${all}.filter((target) => target.patched).length, localStorage.length, sessionStorage.length, document.cookie, list.length].join())`;
  expect(await first.sandbox.run(look)).toBe(`${classes.length * 2 + objects.length},1,1,a=1,1`);
  expect(await second.sandbox.run(look)).toBe("0,0,0,,0");

  const hosts = [
    ...classes.map((name) => globalThis[name]?.prototype),
    fetch,
    crypto.subtle,
    console,
    performance,
  ];
  expect(hosts.filter((target) => target?.patched)).toEqual([]);
  expect(Object.getOwnPropertyNames(globalThis)).toEqual(hostNames);
  expect(Intl.DateTimeFormat().resolvedOptions()).toEqual(hostDefaults);
});
