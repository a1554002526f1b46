export type { PushSession } from "./handshake.ts";
export { LiveLoop, type LiveState, type Managers, type SyncInfo } from "./live-loop.ts";
export { type PushEvents, PushSocket } from "./push-socket.ts";
export { readTopics, type Topic } from "./topics.ts";
