// One of everything that a page can store. fixtures/format-1.json holds what `writeSample` wrote.

export async function writeSample() {
  Object.assign(localStorage, { plain: "é", "snapcap:%": "\ud800", ["k".repeat(300)]: "" });
  sessionStorage.tab = "1";
  const buffer = Uint8Array.of(1, 2, 3, 4).buffer;
  const value = {
    ...JSON.parse('{"__proto__": 1}'),
    scalars: [undefined, null, -0, Number.NaN, 1.5, 2n ** 70n, "\udc00", true, Object("boxed")],
    sparse: Object.assign([], { 2: "two", named: 1 }),
    others: [new Date(5), /a/gu, new RangeError("range"), new Set([1]), new Map([[{}, [2]]])],
    views: [new Uint16Array(buffer, 2, 1), new DataView(buffer, 1, 2)],
    file: new File(["f"], "f.txt", { lastModified: 7 }),
    blob: new Blob([buffer], { type: "a/b" }),
    key: await crypto.subtle.importKey("raw", buffer, { name: "HMAC", hash: "SHA-256" }, false, [
      "sign",
    ]),
  };
  value.self = value;
  const opening = indexedDB.open("sample", 3);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("values").put(value, [buffer, new Date(1)]);
    const rows = opening.result.createObjectStore("rows", { keyPath: "id", autoIncrement: true });
    rows.createIndex("tags", "tags", { multiEntry: true, unique: true });
    rows.add({ tags: ["a", "b"] });
    rows.add({ tags: [] });
    rows.delete(2);
  };
  await settled(opening);
}

export async function readSample() {
  const db = await settled(indexedDB.open("sample"));
  const store = (name) => db.transaction(name, "readwrite").objectStore(name);
  const value = await settled(store("values").get([Uint8Array.of(1, 2, 3, 4), new Date(1)]));
  const [date, regexp, error, set, map] = value.others;
  const [words, view] = value.views;
  const signature = new Uint8Array(await crypto.subtle.sign("HMAC", value.key, new Uint8Array(0)));
  return {
    storage: [
      localStorage.plain,
      escape(localStorage["snapcap:%"]),
      localStorage["k".repeat(300)],
      sessionStorage.tab,
    ],
    database: [
      db.version,
      await settled(store("rows").index("tags").getKey("b")),
      await settled(store("rows").add({ tags: ["a"] })),
      (await settled(store("rows").add({}))) > 2,
    ],
    shape: [
      value.self === value,
      Object.hasOwn(value, "__proto__"),
      Object.keys(value.sparse),
      Object.is(value.scalars[2], -0),
    ],
    scalars: value.scalars.map((scalar) => `${typeof scalar} ${escape(scalar)}`),
    others: [
      date instanceof Date && +date,
      `${regexp}`,
      error instanceof RangeError && error.message,
      [...set],
      [...map],
    ],
    views: [
      words instanceof Uint16Array,
      words.buffer === view.buffer,
      words.byteOffset,
      view.getUint16(0),
    ],
    file: await value.file.text(),
    blob: [value.blob.type, [...new Uint8Array(await value.blob.arrayBuffer())]],
    key: [value.key.extractable, Array.from(signature)],
  };
}
