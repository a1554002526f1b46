import type { ThrottleRule } from "./rules.ts";

/** A polite budget for friend calls and search. The service publishes no limits of its own. */
export const RECOMMENDED_THROTTLE_RULES: ThrottleRule[] = [
  { match: "/JzFriendAction/", minIntervalMs: 1500 },
  { match: "/FriendRequests/", minIntervalMs: 1500 },
  { match: "/AtlasGw/SyncFriendData", minIntervalMs: 5000 },
  { match: "/AtlasGw/GetSnapchatterPublicInfo", minIntervalMs: 100, burst: 10 },
  { match: "/search/search", minIntervalMs: 300 },
];
