import { SnapcapError } from "./error.ts";
import type { CallOptions } from "./rpc.ts";

/** The signal in a caller's last argument. Throws if that is not options, or has aborted already. */
export function signalOf(options: CallOptions = {}): AbortSignal | undefined {
  if (typeof options !== "object" || options === null || options instanceof AbortSignal) {
    throw new SnapcapError("config", "options must be an object such as {signal}, or be left out.");
  }
  const { signal } = options;
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    const message = "options.signal must be an AbortSignal, such as controller.signal.";
    throw new SnapcapError("config", message);
  }
  signal?.throwIfAborted();
  return signal;
}
