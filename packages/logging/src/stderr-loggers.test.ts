import { afterEach, expect, it, vi } from "vitest";
import { done, failed, open, url } from "../test/events.ts";
import { defaultTextLogger, jsonLogger } from "./index.ts";

const HOSTILE = 'a\n[net.xhr.done  ] \u001b[2J\u009b\u202e"';

function lineOf(logger, event) {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  logger(event);
  return error.mock.lastCall[0];
}

afterEach(() => vi.restoreAllMocks());

it.each([
  [open, `[net.xhr.open  ] POST ${url}`],
  [done, `[net.xhr.done  ] POST ${url} -> 200 (req 87B / resp 0B / 437ms / grpc-status:0)`],
  [failed, `[net.xhr.error ] POST ${url} -> "Network error" (1203ms)`],
  [{ ...open, kind: "net.fetch.open" }, `[net.fetch.open] POST ${url}`],
  [
    { ...done, kind: "net.fetch.done", grpcStatus: undefined },
    `[net.fetch.done] POST ${url} -> 200 (req 87B / resp 0B / 437ms)`,
  ],
  [
    { ...failed, kind: "net.fetch.error" },
    `[net.fetch.error] POST ${url} -> "Network error" (1203ms)`,
  ],
])("writes $kind in the documented form", (event, line) => {
  expect(lineOf(defaultTextLogger, event)).toBe(line);
});

it("keeps the service's text on its line and inside its quotes", () => {
  expect(lineOf(defaultTextLogger, { ...done, url: "/\r", grpcMessage: HOSTILE })).toBe(
    String.raw`[net.xhr.done  ] POST /\r -> 200 (req 87B / resp 0B / 437ms / grpc-status:0 / ` +
      String.raw`grpc-message:"a\n[net.xhr.done  ] \u001b[2J\u009b\u202e\"")`,
  );
});

it("writes JSON that is safe in a terminal and parses to the event and its time", () => {
  const event = { ...failed, tenant: HOSTILE };
  const line = lineOf(jsonLogger, event);
  expect(line).toMatch(/^[ -~]+$/);
  expect(JSON.parse(line)).toEqual({ ...event, time: expect.stringMatching(/^\d{4}-.+Z$/) });
});
