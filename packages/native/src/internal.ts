// What the command and `@snapcap/tenants` are built from. It is not for programs, and may change.
export { FRIEND_CHANGE_TYPES } from "@snapcap/api-friends";
export { cleanUserAgent, MAX_SESSION_BYTES, SESSION_KEY } from "@snapcap/auth";
export { isSealed } from "@snapcap/datastore";
export { WATCH_TYPES } from "./watch.ts";
