// The records that the SDK keeps in a store.
import { EncryptedDataStore, MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { SECRET } from "../secrets.ts";
import { type Giant, listGiants, TEXT_GIANTS } from "./giants.ts";
import { type Bench, MIB, type Target } from "./target.ts";

const limit = 64 * MIB;
/** The emulator's id for `sample_a`. */
const HOLDER = "16b8e28f-93a0-473f-89b4-665d5e4e1fa7";
const OTHER = "00112233-4455-4677-8899-aabbccddeeff";
const json = (root: unknown): Buffer => Buffer.from(JSON.stringify(root));

async function clientOver(key: string, input: Buffer, { service }: Bench): Promise<SnapcapClient> {
  const dataStore = new MemoryDataStore();
  await dataStore.set(key, input);
  return new SnapcapClient({ dataStore, browser: { userAgent: "fuzz" }, emulator: service.url });
}

const cookie = {
  ...{ key: "__Host-sc-a-auth-session", value: SECRET.session, domain: "accounts.snapchat.com" },
  ...{ path: "/", hostOnly: true, secure: true, expires: "2096-10-02T07:06:40.000Z" },
};
const ours = { format: 1, id: "a", owner: { userId: HOLDER }, pending: { cookies: [cookie] } };

const cookieJar: Target = {
  name: "cookie_jar",
  limit,
  valid: [
    json({ cookies: [cookie], snapcap: ours }),
    json({ cookies: [{ ...cookie, maxAge: 4e9, creation: "2026-01-01T00:00:00Z" }] }),
  ],
  giants: [
    ...TEXT_GIANTS,
    ...listGiants('{"cookies":[', "]}"),
    ['{"cookies":[', '{"domain":""},', '{"domain":""}]}'],
  ],
  read: async (input, bench) => (await clientOver("cookie_jar", input, bench)).exportSession(),
};

/** A baseline is read by a sync with a subscriber, and its entries then become events. */
function baseline(feed: "friends" | "messaging", key: string): Target["read"] {
  return async (input, bench) => {
    const client = await clientOver(key, input, bench);
    await client.importSession(bench.service.session("sample_a"));
    const events = client[feed].watch({ once: true });
    await events.next();
    await events.return?.();
  };
}

const ENTRIES = `{"version":1,"account":"${HOLDER}","entries":[`;
const baselineGiants = (entry: string): Giant[] => [
  ...listGiants(ENTRIES, "]}"),
  [ENTRIES, `["№",${entry}],`, `["",${entry}]]}`],
];
const friend = { userId: OTHER, username: "a", friendType: "mutual", addedAt: 1.7e12 };
const received = { fromUserId: OTHER, fromUsername: "a", receivedAt: 1.7e12 };
const relations = [
  [OTHER, { friend: { ...friend, bitmojiPublicInfo: { bitmojiAvatarId: "a" } } }],
  [HOLDER, { received, sent: { toUserId: OTHER } }],
  ["graph", { digest: "0" }],
];
const conversation = "a5ab532c-6b64-46fa-8893-ab8e4dcb6505";

const baselines: Target[] = [
  {
    name: "friend baselines",
    limit,
    valid: [json({ version: 1, account: HOLDER, entries: relations })],
    giants: baselineGiants("{}"),
    read: baseline("friends", `local_snapcap:feed:friends:${HOLDER}:default`),
  },
  {
    name: "message baselines",
    limit,
    valid: [json({ version: 1, account: HOLDER, entries: [[conversation, "3"]] })],
    giants: baselineGiants('"1"').slice(-1),
    read: baseline("messaging", `local_snapcap:feed:messages:${HOLDER}:default`),
  },
  {
    name: "inherited baselines",
    limit,
    valid: [json({ mutuals: [OTHER], outgoing: [HOLDER], incoming: [conversation], ts: 1 })],
    giants: listGiants('{"outgoing":[],"incoming":[],"mutuals":[', "]}"),
    read: baseline("friends", "local_snapcap:friend_graph_cache"),
  },
];

const SEALED = "U0NFAQAAxwOvJKwzGPpg6OgEJZuhtqb5R8jnKNOGeBdo3unu8R98cA==";

const sealedValue: Target = {
  name: "encrypted values",
  limit,
  valid: [Buffer.from(SEALED, "base64")],
  giants: [
    ["SCE\x01\0\0", "\0"],
    ["SCE\x01", "\xff"],
  ],
  async read(input) {
    const inner = new MemoryDataStore();
    await inner.set("a", input);
    return new EncryptedDataStore(inner, { key: Buffer.alloc(32) }).get("a");
  },
};

export const RECORD_TARGETS: Target[] = [cookieJar, ...baselines, sealedValue];
