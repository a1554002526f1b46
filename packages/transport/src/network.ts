export { parseSetCookie } from "./cookies/set-cookie.ts";
export { loopbackPool, servicePool } from "./pool.ts";
