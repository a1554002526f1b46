// The files that people save or edit.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { FileDataStore } from "@snapcap/native";
import { parseTenants } from "@snapcap/tenants";
import { SECRET } from "../secrets.ts";
import { listGiants, TEXT_GIANTS } from "./giants.ts";
import { bytes, MIB, type Target } from "./target.ts";

const value = `${SECRET.session}1`;
const json = (root: unknown, indent = 0): string => JSON.stringify(root, null, indent);

const STORE_HEAD = '{"format": "snapcap-store", "version": 1, "revision": "00", "entries": {';

const storeFile: Target = {
  name: "store files",
  limit: 128 * MIB,
  valid: bytes(
    `${STORE_HEAD}\n  "cookie_jar": "${btoa(value)}",\n  "__proto__": ""\n}}\n`,
    json({ cookie_jar: [...Buffer.from(value)], empty: [] }),
  ),
  giants: [
    ...TEXT_GIANTS,
    ...listGiants('{"a":[', "]}"),
    [STORE_HEAD, '"№":"",', '"":""}}'],
    [`${STORE_HEAD}"a":"`, "AAAA", '"}}'],
    ['{"', "\xc3\xa9", '":[]}'],
  ],
  async read(input, { folder }) {
    const path = join(folder, "fuzzed-store.json");
    await writeFile(path, input);
    const store = new FileDataStore(path);
    return store.get((await store.keys())[0] ?? "");
  },
};

const tenant = { id: "a", userAgent: "b", username: "c", password: SECRET.password, session: "d" };

const tenantsFile: Target = {
  name: "tenants.json",
  limit: 32 * MIB,
  valid: bytes(json([tenant, { id: "e", userAgent: "f" }], 1), json({ tenants: [tenant] })),
  giants: [
    ...TEXT_GIANTS,
    ...listGiants("[", "]"),
    ["[", '{"id":"_№","userAgent":"a"},', "]"],
    ['[{"id":"a","userAgent":"a","username":"', "a", '"}]'],
    ['[{"', "a_", '":0}]'],
  ],
  read: async (input) => parseTenants(input),
};

export const FILE_TARGETS: Target[] = [storeFile, tenantsFile];
