import assert from "node:assert/strict";
import { join } from "node:path";
import { FileDataStore, RECOMMENDED_THROTTLE_RULES, SnapcapClient } from "@snapcap/native";
import { Pool } from "undici";
import { timed } from "../harness/gauges.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { BROWSER } from "../servers/sample-account.ts";
import { startRemoteEmulator } from "../servers/start.ts";

const LATENCY_MS = 50;

export async function measure(run: Run): Promise<Row[]> {
  const service = await startRemoteEmulator(run, { latencyMs: LATENCY_MS });
  const path = join(await run.folder(), "auth.json");
  const newClient = (): SnapcapClient =>
    new SnapcapClient({
      dataStore: new FileDataStore(path),
      browser: BROWSER,
      throttle: { rules: RECOMMENDED_THROTTLE_RULES },
      emulator: service.url,
    });
  const first = newClient();
  await first.importSession(await service.session("sample_a"));
  await first.authenticate();

  const pool = new Pool(service.url);
  const roundTrip = async (): Promise<void> => {
    const headers = { host: "www.snapchat.com", "user-agent": BROWSER.userAgent };
    const { statusCode, body } = await pool.request({ method: "GET", path: "/web", headers });
    assert.equal(statusCode, 200);
    await body.dump();
  };

  const { ours, peer } = await run.interleave(21, {
    async ours() {
      const before = await service.count();
      const client = newClient();
      const ms = await timed(() => client.authenticate());
      assert.equal(await service.count(), before + 3, "a mint and two syncs");
      assert.equal((await client.friends.list()).length, 3);
      return ms;
    },
    peer: () => timed(() => roundTrip().then(roundTrip)),
  });
  const work = `Warm \`authenticate()\` at ${LATENCY_MS} ms a round trip`;
  return [{ work, beside: "two round trips", unit: "ms", ours, peer, target: atMost(1.25) }];
}
