import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { startEmulator } from "@snapcap/emulator";
import { request } from "undici";
import { timed } from "../harness/gauges.ts";
import type { Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { newClient } from "../samples/start.ts";

const ROUND_TRIP_MS = 50;

export async function measure(run: Run): Promise<Row[]> {
  const service = await startEmulator({ latencyMs: ROUND_TRIP_MS });
  // So long an interval that every sync is a frame's doing.
  const live = { intervalMs: 3_600_000 };
  const client = await newClient(service.url, { live }, service.session("sample_a"));
  await client.authenticate();
  let onMessage = (): void => {};
  client.messaging.on("message", () => onMessage());
  await client.messaging.sync();
  while (client.liveState === "connecting") await setTimeout(5);
  assert.equal(client.liveState, "connected");

  const roundTrip = async (): Promise<void> => (await request(service.url)).body.dump();
  const samples = await run.interleave(15, {
    async ours() {
      await setTimeout(8 * ROUND_TRIP_MS); // The last sync has ended by then.
      return timed(() => {
        service.as("sample_b").say("sample_a", "Hello.");
        return new Promise<void>((resolve) => {
          onMessage = resolve;
        });
      });
    },
    peer: () => timed(() => roundTrip().then(roundTrip)),
  });
  const work = "From a new message to its listener, at 50 ms a round trip";
  return [{ work, beside: "two bare requests", unit: "ms", ...samples, atMost: 1.25 }];
}
