import { validateHeaderName, validateHeaderValue } from "node:http";
import { types } from "node:util";
import { parseOptions, SnapcapError } from "@snapcap/core";
import { REFUSALS, type RefusalName } from "@snapcap/proto";
import * as z from "zod";
import type { Endpoint } from "../http/exchange.ts";
import { milliseconds } from "../options.ts";

/** What goes wrong with a request. It takes effect only where its description says so. */
export type Fault =
  /** It takes effect at once, and the reply comes late. */
  | { type: "delay"; ms: number }
  /** HTTP 429, or gRPC status 8. `Retry-After` is seconds, a date, or any text sent as it is. */
  | {
      type: "rate_limit";
      retryAfter?: number | Date | string | undefined;
      via?: "http" | "grpc" | undefined;
    }
  /** Any HTTP reply. */
  | {
      type: "http";
      status: number;
      headers?: Record<string, string> | undefined;
      body?: string | Uint8Array | undefined;
    }
  /** HTTP 200 with any gRPC status. */
  | { type: "grpc"; status: number; message?: string | undefined }
  /** A mutation is declined inside an OK reply, for a reason given by name or number. */
  | { type: "refuse"; reason: RefusalName | number }
  /** HTTP 200 with bytes that are no message, bearer or JSON. */
  | { type: "garbage" }
  /** An HTML page, by default with status 200. */
  | { type: "html"; status?: number | undefined }
  /** OK with no body. It takes effect, unless `applied` is false. */
  | { type: "empty"; applied?: boolean | undefined }
  /** The connection ends `before` it takes effect (the default), `after`, or after and `mid_body`. */
  | { type: "cut"; when?: "before" | "after" | "mid_body" | undefined };

const httpStatus = z.int().min(200).max(599);
const headers = z.record(z.string(), z.string()).refine(areHeaders, "must be valid HTTP headers");
const retryAfter = z
  .string()
  .refine((value) => areHeaders({ "retry-after": value }), "must fit in a header");

const schema = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("delay"), ms: milliseconds }),
  z.strictObject({
    type: z.literal("rate_limit"),
    retryAfter: z.union([z.number(), z.date(), retryAfter]).optional(),
    via: z.enum(["http", "grpc"]).optional(),
  }),
  z.strictObject({
    type: z.literal("http"),
    status: httpStatus,
    headers: headers.optional(),
    body: z.union([z.string(), z.custom<Uint8Array>(types.isUint8Array)]).optional(),
  }),
  z.strictObject({
    type: z.literal("grpc"),
    status: z.int().min(0),
    message: z.string().optional(),
  }),
  z.strictObject({
    type: z.literal("refuse"),
    reason: z.union(
      [z.enum([...REFUSALS.keys()]), z.int32()],
      `must be a number or one of ${[...REFUSALS.keys()].join(", ")}`,
    ),
  }),
  z.strictObject({ type: z.literal("garbage") }),
  z.strictObject({ type: z.literal("html"), status: httpStatus.optional() }),
  z.strictObject({ type: z.literal("empty"), applied: z.boolean().optional() }),
  z.strictObject({
    type: z.literal("cut"),
    when: z.enum(["before", "after", "mid_body"]).optional(),
  }),
]);

export function parseFault(value: unknown, endpoint: Endpoint): Fault {
  const fault = parseOptions(schema, value, "fault");
  if (fault.type !== "refuse" || endpoint.kind === "mutation") return fault;
  throw new SnapcapError(
    "config",
    `Only a mutation can be refused, and ${endpoint.name} is none. Use a grpc or http fault.`,
  );
}

function areHeaders(all: Record<string, string>): boolean {
  try {
    for (const [name, value] of Object.entries(all)) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
    return true;
  } catch {
    return false;
  }
}
