import { SnapcapError } from "@snapcap/core";
import { escapeControls, onAbort, proxyRefusal } from "@snapcap/core/internal";
import type { Dispatcher } from "undici/index.js";
import { decompress } from "./decompress.ts";
import { claimsTooMuch, FRAME_HEAD_BYTES } from "./grpc-web/frames.ts";
import { type HttpReply, headerOf, type ReplyHeaders } from "./http.ts";
import { MAX_REPLY_BYTES, replyTooLarge } from "./limits.ts";

const NO_BYTES = new Uint8Array();

/** The limits of one request and its reply, and the callback for the reply's headers. */
export interface ExchangeOptions {
  timeoutMs: number;
  signal: AbortSignal | undefined;
  /** Called before the body is read, so that a rotated cookie is kept even if the body is cut. */
  onHeaders(headers: ReplyHeaders): void;
}

/** Puts one request on the wire and reads its whole reply, within the time and size limits. */
export function exchange(
  pool: Dispatcher,
  request: Dispatcher.DispatchOptions,
  { timeoutMs, signal, onHeaders }: ExchangeOptions,
): Promise<HttpReply> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const reply: HttpReply = { status: 0, statusText: "", headers: {}, body: NO_BYTES };
    const chunks: Buffer[] = [];
    let [size, isSettled] = [0, false];
    /** Set while the request is on the wire. */
    let controller: Dispatcher.DispatchController | undefined;

    const timer = setTimeout(() => fail(timedOut(timeoutMs)), timeoutMs);
    const stopListening = signal && onAbort(signal, () => fail(signal.reason));
    const settle = (): void => {
      isSettled = true;
      clearTimeout(timer);
      stopListening?.();
    };
    const fail = (error: unknown): void => {
      if (isSettled) return;
      settle();
      reject(error);
      controller?.abort(new Error("abandoned"));
    };
    const bytes = (): Buffer => (chunks[0]?.length === size ? chunks[0] : Buffer.concat(chunks));

    pool.dispatch(request, {
      onRequestStart(started) {
        controller = started;
        // The caller gave up while this waited for a connection, so it must not be sent.
        if (isSettled) controller.abort(new Error("abandoned"));
      },
      onRequestUpgrade(_, status, headers, socket) {
        // The socket may fail before the caller adds a listener. The caller then finds it destroyed.
        socket.on("error", () => {});
        if (isSettled) return void socket.destroy();
        onHeaders(headers);
        settle();
        resolve({ ...reply, status, headers, socket });
      },
      onResponseStart(_, status, headers, statusText = "") {
        if (status < 200) return;
        Object.assign(reply, { status, statusText, headers });
        onHeaders(headers);
        const length = request.method === "HEAD" ? 0 : Number(headers["content-length"]);
        if (length > MAX_REPLY_BYTES) fail(replyTooLarge());
      },
      onResponseData(_, chunk) {
        const hasFrameHead = size < FRAME_HEAD_BYTES && size + chunk.length >= FRAME_HEAD_BYTES;
        size += chunk.length;
        chunks.push(chunk);
        const claimsMore = hasFrameHead && isBareFrames(reply.headers) && claimsTooMuch(bytes());
        if (size > MAX_REPLY_BYTES || claimsMore) fail(replyTooLarge());
      },
      onResponseEnd() {
        controller = undefined;
        const encoding = headerOf(reply.headers, "content-encoding") ?? "identity";
        if (encoding !== "identity" && size > 0) reply.packedBytes = size;
        try {
          reply.body = reply.packedBytes ? decompress(bytes(), encoding) : bytes();
          settle();
          resolve(reply);
        } catch (error) {
          fail(error);
        }
      },
      onResponseError(_, error) {
        controller = undefined;
        fail(failedOnTheWire(error));
      },
    });
  });
}

function isBareFrames(headers: ReplyHeaders): boolean {
  const isFramed = headerOf(headers, "content-type")?.startsWith("application/grpc-web");
  return isFramed === true && !headers["content-encoding"];
}

function timedOut(timeoutMs: number): SnapcapError {
  return new SnapcapError(
    "network",
    `The request timed out after ${timeoutMs} ms. Check the connection, or raise timeoutMs.`,
    { reason: "timeout" },
  );
}

function failedOnTheWire(cause: NodeJS.ErrnoException): SnapcapError {
  const refusal = proxyRefusal(cause, "snapchat.com");
  if (refusal) return refusal;
  const what = escapeControls(cause.message || cause.code || cause.name);
  if (cause.code === "UND_ERR_INVALID_ARG" || cause.code === "UND_ERR_NOT_SUPPORTED") {
    return new SnapcapError("config", `The request cannot be sent: ${what}. Correct it.`, {
      cause,
    });
  }
  return new SnapcapError(
    "network",
    `The service gave no whole answer (${what}). Check the connection and try again.`,
    { cause },
  );
}
