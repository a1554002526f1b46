import { type BackOff, parseRetryAfter } from "@snapcap/core/internal";
import { GrpcStatus } from "./grpc-web/status.ts";
import { dateOf, type HttpReply, headerOf } from "./http.ts";

/** How often a read is sent again. */
export const MAX_RETRIES = 3;
/** The longest `Retry-After` that is waited out. */
export const MAX_WAIT_MS = 60_000;
/** The pauses before the retries: 250, 500 and 1,000 ms. */
export const RETRY_PAUSES: BackOff = { firstMs: 250, maxMs: 1000 };

/** Whether the service said that we ask too often: HTTP 429, or gRPC status 8. */
export function isRateLimit(reply: HttpReply): boolean {
  return reply.status === 429 || reply.grpc?.status === GrpcStatus.RESOURCE_EXHAUSTED;
}

/** Whether the same request may fare better later: a rate limit, HTTP 502 to 504, or gRPC status 14. */
export function isTransient(reply: HttpReply): boolean {
  const isOutage = reply.status >= 502 && reply.status <= 504;
  return isOutage || reply.grpc?.status === GrpcStatus.UNAVAILABLE || isRateLimit(reply);
}

/** How long a transient failure asks us to wait, if it says. `now` serves a reply with no `Date`. */
export function retryAfterOf(reply: HttpReply, now: number): number | undefined {
  if (!isTransient(reply)) return undefined;
  const { headers, grpc } = reply;
  const value = headerOf(headers, "retry-after") ?? headerOf(grpc?.trailers ?? {}, "retry-after");
  return parseRetryAfter(value, dateOf(headers) ?? now);
}
