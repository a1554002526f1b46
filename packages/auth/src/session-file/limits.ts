import { SnapcapError } from "@snapcap/core";

/** The largest session file that is read: 16 MiB. */
export const MAX_SESSION_BYTES: number = 16 * 1024 * 1024;
/** Cookies and broken entries together. A browser keeps a few thousand for all sites. */
export const MAX_ENTRIES = 100_000;
/** Values and field names in a JSON export, which has about 25 for each cookie. */
export const MAX_JSON_ITEMS = 2_000_000;

/** The error for a file past a limit; `how` completes "The session file". */
export function tooLarge(how: string): SnapcapError {
  const advice = "Export only the cookies of snapchat.com.";
  return new SnapcapError("limit", `The session file ${how}. ${advice}`);
}
