import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { writeFile } from "node:fs/promises";
import { PostgresDataStore } from "@snapcap/datastore-postgres";
import { createSharedThrottle, MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { hasService, startPostgres } from "@snapcap/tooling/services";
import pg from "pg";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { startTap } from "../test/tap.ts";
import { createHost, openTenantsFile } from "./index.ts";
import { startSamples } from "./runner.ts";

const ids = Array.from({ length: 1000 }, (_, index) => `sample_${index}`);
const gate = createSharedThrottle({
  rules: [
    { match: "/AtlasGw/", minIntervalMs: 1, burst: 20 },
    { match: "/search/", minIntervalMs: 50 },
  ],
});
const [exchanges, events, stores] = [[], [], new Map()];
let samples, tap, postgres, pool, host;

beforeAll(async () => {
  const accounts = ids.flatMap((id) => [
    { username: id, friends: [`${id}_friend`] },
    { username: `${id}_asker` },
  ]);
  samples = await startSamples(ids, { accounts, rotateCookies: true });
  tap = await startTap(samples.service.url, (exchange) => exchanges.push(exchange));
  // All stores share one database pool too, where the machine has Postgres.
  postgres = hasService("postgres") ? await startPostgres() : undefined;
  pool = postgres && new pg.Pool({ connectionString: postgres.url });
  for (const id of ids) {
    const options = { timeoutMs: 60_000 };
    stores.set(
      id,
      pool ? new PostgresDataStore(pool, randomUUID(), options) : new MemoryDataStore(),
    );
  }

  // Its own user agent tells which tenant's client sent a request.
  const tenants = ids.map((id) => ({ id, userAgent: id, username: id, session: `${id}.txt` }));
  await writeFile(samples.tenantsFile, JSON.stringify(tenants));
  const round = async () => {
    host = createHost({
      registry: await openTenantsFile(samples.tenantsFile),
      store: (id) => stores.get(id),
      onEvent: (event) => void events.push(event),
      throttle: gate,
      types: ["request:received", "change"],
      concurrency: 50,
      emulator: tap.url,
    });
    await host.run({ once: true });
  };
  await round();
  for (const id of ids) samples.service.as(`${id}_asker`).sendRequest(id);
  await round();
}, 300_000);

afterAll(async () => {
  tap?.close();
  await pool?.end();
  await Promise.all([samples?.close(), postgres?.stop()]);
});

test("sends only the cookies and bearers that the service gave to that tenant", () => {
  const keyOf = (text) => /sample-session-\w+/.exec(text)?.[0];
  const ownerOf = new Map(ids.map((id) => [keyOf(samples.service.session(id)), id]));
  const sent = [];
  for (const { url, headers, body } of exchanges) {
    const [tenant, session] = [headers["user-agent"], keyOf(headers.cookie)];
    if (url.startsWith("/accounts/sso")) ownerOf.set(`Bearer ${body.toString().trim()}`, tenant);
    for (const secret of [session, headers.authorization]) {
      if (secret) sent.push({ tenant, owner: ownerOf.get(secret) });
    }
  }
  expect(sent.length).toBeGreaterThanOrEqual(6000);
  expect(sent.filter(({ tenant, owner }) => tenant !== owner)).toEqual([]);
  expect(samples.service.requests.filter(({ problem }) => problem)).toEqual([]);
});

test("gives each tenant its own friends and events, and no others", async () => {
  expect(await host.status()).toMatchObject(
    ids.toSorted().map((id) => ({ id, username: id, state: "ok" })),
  );
  const told = events.map(({ tenant, type, payload }) =>
    [tenant, type, payload.fromUsername ?? payload.mutuals.map((f) => f.username)].join(" "),
  );
  const due = ids.flatMap((id) => [
    `${id} request:received ${id}_asker`,
    `${id} change ${id}_friend`,
  ]);
  expect(told.sort()).toEqual(due.sort());
});

test("keeps nothing of another tenant in a store", async () => {
  for (const [id, store] of stores) {
    const values = await Promise.all((await store.keys()).map((key) => store.get(key)));
    const text = Buffer.concat(values).toString();
    expect(new Set(text.match(/sample_\d+/g))).toEqual(new Set([id]));
    expect(samples.service.session(id)).toContain(/sample-session-\w+/.exec(text)[0]);
  }
});

test("lets a quiet tenant wait at most two turns behind a busy one's backlog", async () => {
  const busy = { queued: 0, released: 0, stop: new AbortController() };
  const turns = [];
  const throttle = async (url, options) => {
    if (!url.includes("/search/")) return gate(url, options);
    const [isBusy, before] = [options.tenant === ids[0], busy.released];
    if (isBusy) busy.queued++;
    await gate(url, options);
    if (isBusy) busy.released++;
    else turns.push(busy.released - before);
  };
  const { url: emulator } = samples.service;
  const friendsOf = (tenant) => {
    const [dataStore, browser] = [stores.get(tenant), { userAgent: tenant }];
    return new SnapcapClient({ dataStore, browser, tenant, throttle, emulator }).friends;
  };

  const [friends, { signal }] = [friendsOf(ids[0]), busy.stop];
  setMaxListeners(0, signal);
  const backlog = Promise.allSettled(
    Array.from({ length: 2000 }, (_, index) => friends.search(`name ${index}`, { signal })),
  );
  await vi.waitFor(() => expect(busy.queued).toBe(2000), { timeout: 30_000 });
  for (const id of ids.slice(-20)) await friendsOf(id).search("name");
  expect(busy.released).toBeLessThan(busy.queued);
  busy.stop.abort();
  await backlog;
  expect(turns).toHaveLength(20);
  expect(Math.max(...turns)).toBeLessThanOrEqual(2);
});
