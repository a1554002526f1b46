import { type Context, Script } from "node:vm";

/** The built-in classes whose instances cross between the host and a realm. */
export const INTRINSICS = [
  "Object",
  "Array",
  "Promise",
  "Map",
  "Set",
  "Date",
  "RegExp",
  "Boolean",
  "Number",
  "String",
  "BigInt",
  "Error",
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
  "ArrayBuffer",
  "DataView",
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
] as const;

/** One realm's built-ins. */
export type Intrinsics = Pick<typeof globalThis, (typeof INTRINSICS)[number] | "Intl" | "JSON">;

let collect: Script | undefined;

/** Reads a context's built-ins. */
export function intrinsicsOf(context: Context): Intrinsics {
  collect ??= new Script(`({${INTRINSICS.join()},Intl,JSON})`);
  return collect.runInContext(context);
}
