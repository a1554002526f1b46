import { validateHeaderName, validateHeaderValue } from "node:http";
import { types } from "node:util";
import { SnapcapError } from "@snapcap/core";
import { parseOptions } from "@snapcap/core/internal";
import { REFUSALS, type RefusalName } from "@snapcap/proto";
import * as z from "zod";
import { milliseconds } from "../options.ts";

/** What goes wrong with a request. The request is carried out only where a description says so. */
export type Fault =
  /** The request takes effect at once, and the reply comes late. */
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
  /** OK with no body. The request takes effect, unless `applied` is false. */
  | { type: "empty"; applied?: boolean | undefined }
  /** The connection ends `before` the request takes effect (the default), `after`, or `mid_body`. */
  | { type: "cut"; when?: "before" | "after" | "mid_body" | undefined }
  /** A read of messages is `by` messages (default 1) behind what the list of conversations shows. */
  | { type: "lag"; by?: number | undefined }
  /** A list holds only its first `keep` records (default 0), and a page does not say `no_more`. */
  | { type: "short"; keep?: number | undefined }
  /** A roster with no token, type or record; with `delta`, a delta with a token and no record. */
  | { type: "empty_roster"; delta?: boolean | undefined }
  /** A sync of conversations is marked `reset`, and holds none. */
  | { type: "reset" };

/** The calls that each well-formed but wrong reply can come from. */
const WRONG_REPLIES: Partial<Record<Fault["type"], readonly string[]>> = {
  lag: ["BatchDeltaSync", "QueryMessages"],
  short: [
    "SyncFriendData",
    "IncomingFriendSync",
    "SyncConversations",
    "QueryConversations",
    "BatchDeltaSync",
    "QueryMessages",
  ],
  empty_roster: ["SyncFriendData"],
  reset: ["SyncConversations"],
};

/** Whether the call's handler applies the fault. A request rejected earlier does not use it up. */
export function isAppliedByHandler({ type }: Fault): boolean {
  return type === "refuse" || type in WRONG_REPLIES;
}

/** What a `short` fault leaves of a list. */
export function applyShortFault<T>(records: T[], fault: Fault | undefined): T[] {
  return fault?.type === "short" ? records.slice(0, fault.keep ?? 0) : records;
}

const httpStatus = z.int().min(200).max(599);
const headers = z.record(z.string(), z.string()).refine(areHeaders, "must be valid HTTP headers");
const retryAfter = z
  .string()
  .refine((value) => areHeaders({ "retry-after": value }), "must fit in a header");

const faultOf = <Type extends string, Fields extends z.ZodRawShape>(type: Type, fields: Fields) =>
  z.strictObject({ type: z.literal(type), ...fields });

const schema = z.discriminatedUnion("type", [
  faultOf("delay", { ms: milliseconds }),
  faultOf("rate_limit", {
    retryAfter: z.union([z.number(), z.date(), retryAfter]).optional(),
    via: z.enum(["http", "grpc"]).optional(),
  }),
  faultOf("http", {
    status: httpStatus,
    headers: headers.optional(),
    body: z.union([z.string(), z.custom<Uint8Array>(types.isUint8Array)]).optional(),
  }),
  faultOf("grpc", { status: z.int().min(0), message: z.string().optional() }),
  faultOf("refuse", {
    reason: z.union(
      [z.enum([...REFUSALS.keys()]), z.int32()],
      `must be a number or one of ${[...REFUSALS.keys()].join(", ")}`,
    ),
  }),
  faultOf("garbage", {}),
  faultOf("html", { status: httpStatus.optional() }),
  faultOf("empty", { applied: z.boolean().optional() }),
  faultOf("cut", { when: z.enum(["before", "after", "mid_body"]).optional() }),
  faultOf("lag", { by: z.int().min(1).optional() }),
  faultOf("short", { keep: z.int().min(0).optional() }),
  faultOf("empty_roster", { delta: z.boolean().optional() }),
  faultOf("reset", {}),
]);

export function parseFault(value: unknown, endpoint: { name: string; kind: string }): Fault {
  const fault = parseOptions(schema, value, "fault");
  const calls = WRONG_REPLIES[fault.type];
  if (calls && !calls.includes(endpoint.name)) {
    throw new SnapcapError(
      "config",
      `A ${fault.type} fault does not fit ${endpoint.name}. Use it on ${calls.join(" or ")}.`,
    );
  }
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
