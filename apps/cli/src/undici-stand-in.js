// Stands in for undici in the command's bundle. undici's own entry also loads fetch, WebSocket,
// caches and mocks, which takes twice as long as loading what we use. These paths are not undici's
// public API, so package.json pins its version.
import { setFlagsFromString } from "node:v8";
import connect from "undici/lib/api/api-connect.js";
import request from "undici/lib/api/api-request.js";
import Dispatcher from "undici/lib/dispatcher/dispatcher.js";

export { default as Agent } from "undici/lib/dispatcher/agent.js";
export { default as EnvHttpProxyAgent } from "undici/lib/dispatcher/env-http-proxy-agent.js";
export { default as Pool } from "undici/lib/dispatcher/pool.js";

// A proxy's tunnel needs `connect`, and a webhook `request`.
Object.assign(Dispatcher.prototype, { connect, request });

// undici's HTTP parser is WebAssembly. V8 would optimise it in the background, and a process cannot
// end before that has, which costs a short command a quarter of its time. Bun has no such flags.
if (!process.versions.bun) setFlagsFromString("--liftoff-only");
