import type { IncomingHttpHeaders, OutgoingHttpHeaders } from "node:http";
import type { Fault } from "../faults/fault.ts";
import type { Faults } from "../faults/faults.ts";
import type { Behaviour } from "../options.ts";
import type { Records } from "../records.ts";
import type { World } from "../state/world.ts";

/** A request that has arrived whole. */
export interface Request {
  verb: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  cookies: Map<string, string>;
  body: Buffer;
}

/** A reply that is ready to send. */
export interface Reply {
  /** 0 cuts the connection instead. */
  status: number;
  headers: OutgoingHttpHeaders;
  body: Uint8Array | string;
  /** Why the request was turned away, for the request log. */
  problem?: string;
}

/** The emulator's state between two resets. */
export interface State {
  world: World;
  behaviour: Behaviour;
  faults: Faults;
  records: Records;
}

/** One thing that the service answers. */
export interface Endpoint {
  /** Its name in `failNext` and in the request log. */
  name: string;
  host: string;
  path: string;
  verbs: readonly string[];
  kind: "read" | "mutation" | "http";
  /** Whether it speaks gRPC-Web. */
  framed?: boolean;
  /** `fault` is one that changes what a well-formed reply says. */
  answer(request: Request, state: State, fault?: Fault): Reply;
}

export const HOSTS = {
  accounts: "accounts.snapchat.com",
  push: "aws.duplex.snapchat.com",
  web: "web.snapchat.com",
  www: "www.snapchat.com",
} as const;

/** An endpoint that is no protobuf call. */
export function httpEndpoint(
  name: string,
  [verb, host, path]: [verb: string, host: string, path: string],
  answer: Endpoint["answer"],
): Endpoint {
  return { name, host, path, verbs: [verb], kind: "http", answer };
}

export function rejection(status: number, problem: string): Reply {
  const headers = { "content-type": "text/plain; charset=utf-8" };
  return { status, headers, body: `${problem}\n`, problem };
}

export function mediaType({ headers }: Request): string | undefined {
  return headers["content-type"]?.split(";")[0]?.trim().toLowerCase();
}
