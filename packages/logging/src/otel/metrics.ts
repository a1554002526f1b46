import type { Attributes, Histogram, Meter } from "@opentelemetry/api";
import type { DoneEvent, ErrorEvent } from "../event.ts";
import { describeOutcome, describeRequest } from "./attributes.ts";

/** The conventions' own buckets. The SDK's default ones are meant for milliseconds. */
const DURATIONS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
const WAITS = [0.001, 0.01, 0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 900];

/** Returns the function that records a request's end, with `extra` on each measurement. */
export function createRecorder(
  meter: Meter,
): (event: DoneEvent | ErrorEvent, extra: Attributes) => void {
  const seconds = (name: string, description: string, buckets: number[]): Histogram =>
    meter.createHistogram(name, {
      description,
      unit: "s",
      advice: { explicitBucketBoundaries: buckets },
    });
  const http = seconds("http.client.request.duration", "Duration of HTTP requests.", DURATIONS);
  const rpc = seconds("rpc.client.call.duration", "Duration of outgoing RPCs.", DURATIONS);
  const gate = seconds("snapcap.gate.wait.duration", "Time spent waiting at the gate.", WAITS);

  return (event, extra) => {
    const request = describeRequest(event);
    const { durMs, waitMs } = event;
    if (waitMs !== undefined) {
      gate.record(waitMs / 1000, { ...(request.rpc ?? request.http), ...extra });
    }
    const endedAtGate = "error" in event && waitMs === durMs;
    if (endedAtGate) return;

    const outcome = describeOutcome(event);
    const onTheWire = (durMs - (waitMs ?? 0)) / 1000;
    http.record(onTheWire, { ...request.http, ...outcome.http, ...extra });
    if (request.rpc) rpc.record(onTheWire, { ...request.rpc, ...outcome.rpc, ...extra });
  };
}
