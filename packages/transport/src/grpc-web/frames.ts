import { MAX_REPLY_BYTES, replyTooLarge } from "../limits.ts";
import { malformed } from "./status.ts";

/** A flag byte and a big-endian 32-bit length. */
export const FRAME_HEAD_BYTES = 5;
const COMPRESSED = 0x01;
const TRAILERS = 0x80;

/** One frame of a gRPC-Web body. */
export interface Frame {
  trailers: boolean;
  compressed: boolean;
  payload: Uint8Array;
}

/** Wraps a message in an uncompressed frame. */
export function encodeFrame(message: Uint8Array): Uint8Array {
  const frame = Buffer.allocUnsafe(FRAME_HEAD_BYTES + message.length);
  frame[0] = 0;
  frame.writeUInt32BE(message.length, 1);
  frame.set(message, FRAME_HEAD_BYTES);
  return frame;
}

/** Whether the bytes start with a frame's head whose length is past the reply limit. */
export function claimsTooMuch(bytes: Uint8Array): boolean {
  return hasKnownFlags(bytes, 0) && lengthAt(bytes, 0) > MAX_REPLY_BYTES;
}

/** Yields a body's frames one by one, so that a reader can stop at the first that is wrong. */
export function* readFrames(body: Uint8Array): Generator<Frame> {
  for (let at = 0; at < body.length; ) {
    if (!hasKnownFlags(body, at)) throw malformed("is not made of gRPC-Web frames");
    const start = at + FRAME_HEAD_BYTES;
    if (start > body.length) throw malformed("is cut short");
    const length = lengthAt(body, at);
    if (length > MAX_REPLY_BYTES) throw replyTooLarge();
    if (start + length > body.length) throw malformed("is cut short");
    const flags = body[at] ?? 0;
    at = start + length;
    yield {
      trailers: (flags & TRAILERS) !== 0,
      compressed: (flags & COMPRESSED) !== 0,
      payload: body.subarray(start, at),
    };
  }
}

function hasKnownFlags(bytes: Uint8Array, at: number): boolean {
  return ((bytes[at] ?? 0) & ~(TRAILERS | COMPRESSED)) === 0;
}

function lengthAt(bytes: Uint8Array, at: number): number {
  let length = 0;
  for (let i = 1; i < FRAME_HEAD_BYTES; i++) length = length * 256 + (bytes[at + i] ?? 0);
  return length;
}
