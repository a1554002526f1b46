export { callHeaders, decodeCall, encodeCall, WEB_ORIGIN } from "./call.ts";
export { MAX_COOKIES } from "./cookies/changes.ts";
export {
  type Cookie,
  cookiesFor,
  isExpired,
  isSendable,
  LATEST_EXPIRY,
} from "./cookies/cookie.ts";
export {
  type Account,
  type CookieSet,
  JAR_KEY,
  type JarRecord,
  readJar,
  toToughJson,
  updateJar,
} from "./cookies/jar-record.ts";
export { StoredJar } from "./cookies/stored-jar.ts";
export { failureOf, isUnauthenticated } from "./failure.ts";
export { readFrames } from "./grpc-web/frames.ts";
export {
  type HttpReply,
  type HttpRequest,
  headerOf,
} from "./http.ts";
export type { BrowserContext, TransportOptions } from "./options.ts";
export { Transport } from "./transport.ts";
export { cleanUserAgent } from "./user-agent.ts";
