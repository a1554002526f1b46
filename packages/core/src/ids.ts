import { SnapcapError } from "./error.ts";

/** An account's id: a hyphenated UUID, taken in either case and returned in lower case. */
export type UserId = string;

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** Whether a value is a hyphenated UUID, in either case. */
export function isUuid(value: unknown): value is string {
  return typeof value === "string" && UUID.test(value);
}

/** Returns the id in lower case, or throws a `config` error that names the argument. */
export function parseId(value: unknown, argument: string): string {
  if (isUuid(value)) return value.toLowerCase();
  throw new SnapcapError(
    "config",
    `${argument} must be a hyphenated UUID such as 00112233-4455-4677-8899-aabbccddeeff. ` +
      "Take it from a record that the client returned; a name is not an id.",
  );
}
