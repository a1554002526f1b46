import { SnapcapError } from "@snapcap/core";

/** The gRPC statuses that the transport acts on or reports. */
export const GrpcStatus = {
  OK: 0,
  UNKNOWN: 2,
  PERMISSION_DENIED: 7,
  RESOURCE_EXHAUSTED: 8,
  UNIMPLEMENTED: 12,
  INTERNAL: 13,
  UNAVAILABLE: 14,
  UNAUTHENTICATED: 16,
} as const;

const BY_HTTP_STATUS: Record<number, number> = {
  400: GrpcStatus.INTERNAL,
  401: GrpcStatus.UNAUTHENTICATED,
  403: GrpcStatus.PERMISSION_DENIED,
  404: GrpcStatus.UNIMPLEMENTED,
  429: GrpcStatus.UNAVAILABLE,
  502: GrpcStatus.UNAVAILABLE,
  503: GrpcStatus.UNAVAILABLE,
  504: GrpcStatus.UNAVAILABLE,
};

/** The gRPC status that a failed HTTP status stands for, by gRPC's own table. */
export function grpcStatusOf(httpStatus: number): number {
  return BY_HTTP_STATUS[httpStatus] ?? GrpcStatus.UNKNOWN;
}

/** The error for a 200 reply that breaks the protocol, with the status that gRPC gives that. */
export function malformed(how: string, grpcStatus: number = GrpcStatus.INTERNAL): SnapcapError {
  return new SnapcapError(
    "protocol",
    `The service's reply ${how}. Try again; if it goes on, the service may have changed.`,
    { status: 200, grpcStatus },
  );
}
