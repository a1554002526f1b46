import { createHmac } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { open, plainStore } from "../../test/open.ts";
import { prelude } from "../../test/page-scripts.ts";
import { readSample, writeSample } from "../../test/stored-sample.ts";
import { decodeValue } from "./decode-value.ts";
import { encodeValue } from "./encode-value.ts";

const SAMPLE = {
  storage: ["é", "%uD800", "", "1"],
  database: [3, 1, "ConstraintError", true],
  shape: [true, true, ["2", "named"], true],
  scalars: [
    "undefined undefined",
    "object null",
    "number 0",
    "number NaN",
    "number 1.5",
    "bigint 1180591620717411303424",
    "string %uDC00",
    "boolean true",
    "object boxed",
  ],
  others: [5, "/a/gu", "range", [1], [[{}, [2]]]],
  views: [true, true, 2, 0x0203],
  file: "f",
  blob: ["a/b", [1, 2, 3, 4]],
  key: [false, [...createHmac("sha256", Uint8Array.of(1, 2, 3, 4)).digest()]],
};

/** Runs a script in a sandbox of its own, with `db` open on the stores `a` and `b`. */
async function visit(dataStore, script) {
  const { sandbox, run, errors } = await open({ dataStore, timeLimitMs: 60_000 });
  await run(prelude);
  await run(async () => {
    const opening = indexedDB.open("db");
    opening.onupgradeneeded = () =>
      ["a", "b"].map((name) => opening.result.createObjectStore(name));
    self.db = await settled(opening);
    self.store = (name) => db.transaction(name, "readwrite").objectStore(name);
    self.put = (name, value, key) => settled(store(name).put(value, key).transaction);
  });
  const result = await run(script);
  await sandbox.close();
  expect(errors).toEqual([]);
  return result;
}
const contents = () => Promise.all(["a", "b"].map((name) => settled(store(name).getAll())));

test("every kind of value, key and index is there again in the next sandbox", async () => {
  const dataStore = plainStore();
  await visit(dataStore, writeSample);
  expect(await visit(dataStore, readSample)).toEqual(SAMPLE);
});

test("opens what format 1 stored", async () => {
  const fixture = await readFile(
    new URL("../../test/fixtures/format-1.json", import.meta.url),
    "utf8",
  );
  const dataStore = plainStore();
  for (const [key, latin1] of Object.entries(JSON.parse(fixture))) {
    await dataStore.set(key, Buffer.from(latin1, "latin1"));
  }
  expect(await visit(dataStore, readSample)).toEqual(SAMPLE);
});

// Apart from a sandbox, since on Node 20 the clone of a File is a Blob.
test("a stored file keeps its name and time", async () => {
  const text = await encodeValue(new File(["f"], "f.txt", { type: "a/b", lastModified: 7 })).text();
  expect(text).toBe('["file","a/b","Zg==","f.txt",7]');
  expect(await decodeValue(JSON.parse(text))).toMatchObject({
    name: "f.txt",
    lastModified: 7,
    size: 1,
  });
});

test("a key pair that a page stored still signs and verifies", async () => {
  const dataStore = plainStore();
  await visit(dataStore, async () => {
    const algorithm = { name: "ECDSA", namedCurve: "P-256" };
    await put("a", await crypto.subtle.generateKey(algorithm, false, ["sign", "verify"]), 1);
  });
  const verified = await visit(dataStore, async () => {
    const { privateKey, publicKey } = await settled(store("a").get(1));
    const [algorithm, data] = [{ name: "ECDSA", hash: "SHA-256" }, new ArrayBuffer(1)];
    return crypto.subtle.verify(
      algorithm,
      publicKey,
      await crypto.subtle.sign(algorithm, privateKey, data),
      data,
    );
  });
  expect(verified).toBe(true);
});

test("stores replacements and deletions, and nothing of an aborted or unfinished transaction", async () => {
  const dataStore = plainStore();
  await visit(dataStore, async () => {
    for (const [value, key] of [
      ["old", 1],
      ["new", 1],
      ["deleted", 2],
    ])
      await put("a", value, key);
    await settled(store("a").delete(2).transaction);

    const aborted = store("a");
    aborted.clear();
    await settled(aborted.put("aborted", 1));
    aborted.transaction.abort();

    const endless = store("a");
    await settled(endless.put("unfinished", 1));
    const again = () => Object.assign(endless.count(), { onsuccess: again });
    again();
    store("a").transaction.abort();
    await put("b", "beside it", 1);
  });
  expect(await visit(dataStore, contents)).toEqual([["new"], ["beside it"]]);
});

test("stores an upgrade whole or not at all, and forgets a deleted database", async () => {
  const dataStore = plainStore();
  await visit(dataStore, async () => {
    await put("a", "kept", 1);
    db.close();
    for (const name of ["db", "never"]) {
      const opening = indexedDB.open(name, 2);
      opening.onupgradeneeded = () => {
        if (name === "db") opening.result.deleteObjectStore("a");
        opening.transaction.abort();
      };
      await settled(opening);
    }
  });
  expect(await visit(dataStore, contents)).toEqual([["kept"], []]);
  expect(await visit(dataStore, () => indexedDB.databases())).toEqual([{ name: "db", version: 1 }]);

  await visit(dataStore, () => settled(indexedDB.deleteDatabase(db.close() ?? "db")));
  expect(await dataStore.inner.keys()).toEqual(["indexdb_%index"]);
});

test("a transaction past the quota fails with QuotaExceededError, and what was there stays", async () => {
  const dataStore = plainStore();
  const outcomes = await visit(dataStore, async () => {
    const big = "x".repeat(26 * 1024 * 1024);
    const results = [await put("a", big, 1), await put("a", big, 1)];
    const failing = store("b");
    failing.put("small", 1);
    results.push(await settled(failing.put(big, 2)), await settled(store("a").count()));
    return [
      ...results,
      await put("a", "shrunk", 1),
      await put("b", big, 3),
      await put("b", "fits", 3),
    ];
  });
  expect(outcomes).toEqual(["done", "done", "QuotaExceededError", 1, "done", "done", "done"]);
  expect(await visit(dataStore, contents)).toEqual([["shrunk"], ["fits"]]);
});
