import type { UserId } from "./ids.ts";

/** The last argument of every method that does I/O. */
export interface CallOptions {
  /** Aborts the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** One call of the service: where it goes, and how its messages become bytes. */
export interface RpcMethod<Request, Reply> {
  /** Such as `/com.snapchat.atlas.gw.AtlasGw/SyncFriendData`. */
  readonly path: string;
  /** `protobuf` is a bare message both ways, with no frames. */
  readonly protocol: "grpc-web" | "protobuf";
  /** A read is retried. A mutation is not, and an empty OK reply to it is decoded as zero bytes. */
  readonly kind: "read" | "mutation";
  encode(request: Request): Uint8Array;
  /** Whatever this throws becomes a `protocol` error, unless it is a `limit` error. */
  decode(bytes: Uint8Array): Reply;
}

/** All that an API package needs of a session. */
export interface Rpc {
  /** Makes one call as the holder, minting a bearer first if there is none. */
  call<Request, Reply>(
    method: RpcMethod<Request, Reply>,
    request: Request,
    options?: CallOptions,
  ): Promise<Reply>;
  /** The holder's id. It does no I/O once authenticated, and mints first before that. */
  userId(options?: CallOptions): Promise<UserId>;
  /** Whose session is stored, live or dead. It asks the store at most, never the service. */
  storedUserId?(options?: CallOptions): Promise<UserId | undefined>;
  /**
   * Reads the store, after `userId()`. If the session has left it, as by another process's logout,
   * this ends the session and throws `sign_in_required`.
   */
  checkSession?(options?: CallOptions): Promise<void>;
  /** Calls back when the session ends. There is a `reason` unless this client ended it itself. */
  onSessionEnd(listener: (reason?: unknown) => void): void;
}
