// Apart from the main entry, since tough-cookie and its list of public suffixes are slow to load.
export { parseSetCookie } from "./cookies/set-cookie.ts";
