// What our other packages are built from. It is not for programs, and may change.
export { baselineSchema, CONSUMER_RECORD } from "./baseline/baseline.ts";
export { Channel } from "./channel.ts";
export { listOf } from "./list-of.ts";
export { MAX_PAUSE_MS, Poller } from "./poller.ts";
export type { Backlog, Task } from "./round.ts";
export { channelOf, Watch } from "./watch.ts";
