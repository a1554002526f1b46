import { types } from "node:util";
import { type Change, SnapcapError } from "@snapcap/core";

const MAX_VALUE_MIB = 64;

/** Throws unless the value is a `Uint8Array`, of any realm, that every backend can hold. */
export function assertValue(value: unknown, argument = "value"): asserts value is Uint8Array {
  if (!types.isUint8Array(value)) {
    throw new SnapcapError(
      "config",
      `${argument} must be a Uint8Array. Encode text with new TextEncoder().encode(text).`,
    );
  }
  if (value.byteLength > MAX_VALUE_MIB * 2 ** 20) {
    const message = `${argument} is larger than ${MAX_VALUE_MIB} MiB. Split it over several keys.`;
    throw new SnapcapError("limit", message);
  }
}

/** Throws a `config` error unless `update` was given a function. */
export function assertChange(change: unknown): asserts change is Change {
  if (typeof change === "function") return;
  throw new SnapcapError("config", "change must be a function from the old value to the new one.");
}

/**
 * Calls `change` on a copy of `stored`, and resolves to a checked copy of its answer, or to
 * `stored` itself if there is nothing to write.
 */
export async function applyChange(
  change: Change,
  stored: Uint8Array | undefined,
): Promise<Uint8Array | undefined> {
  const current = stored && new Uint8Array(stored);
  const next = await change(current);
  if (next === current) return stored;
  if (next === undefined) return undefined;
  assertValue(next, "What change returns");
  return new Uint8Array(next);
}

/** Whether two values hold the same bytes, or are both missing. */
export function sameValue(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}
