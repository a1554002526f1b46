export { parseBaselineJson, UnreadableBaseline } from "./baseline-format.ts";
export { Feed } from "./feed.ts";
export type { FeedOptions } from "./options.ts";
export type {
  Amendment,
  Difference,
  Entries,
  FeedEvent,
  FeedSource,
  Inheritance,
  Step,
  View,
} from "./source.ts";
export type { Subscription, Unsubscribe } from "./subscriber.ts";
export type { WatchOptions } from "./watch.ts";
