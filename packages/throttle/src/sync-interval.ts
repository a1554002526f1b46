import { SnapcapError } from "@snapcap/core";
import { matchRule } from "./match.ts";
import { checkRules, type ThrottleRule } from "./rules.ts";

const SYNC_URLS = [
  "https://web.snapchat.com/com.snapchat.atlas.gw.AtlasGw/SyncFriendData",
  "https://web.snapchat.com/snapchat.friending.server.FriendRequests/IncomingFriendSync",
];

/**
 * The shortest interval at which that many tenants on one gate can each sync their friends; 0 if
 * no rule limits a sync. It leaves no room for retries or other calls under the same rules.
 */
export function minSyncIntervalMs(rules: readonly ThrottleRule[], tenants: number): number {
  if (!Number.isSafeInteger(tenants) || tenants < 0) {
    throw new SnapcapError("config", "tenants must be a count: a whole number, 0 or more.");
  }
  const checked = checkRules({ rules });
  const used = SYNC_URLS.map((url) => matchRule(checked, url));
  // A burst is spent once, so it does not shorten a steady interval.
  const costs = checked.map((rule) => rule.minIntervalMs * used.filter((r) => r === rule).length);
  return Math.ceil(tenants * Math.max(0, ...costs));
}
