export { Feed } from "./feed.ts";
export type { FeedOptions } from "./options.ts";
export type {
  Difference,
  Entries,
  EventInfo,
  FeedEvent,
  FeedSource,
  Identified,
  Step,
  Subscription,
  Unsubscribe,
  View,
} from "./source.ts";
export type { WatchOptions } from "./watch.ts";
