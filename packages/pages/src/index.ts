export { type Chat, chatPage } from "./chat.ts";
export type { Origin } from "./frame.ts";
export { countsFromChanges, type FriendCount } from "./friend-counts.ts";
export {
  type FriendHistory,
  friendHistoryPage,
  type HistoryRow,
  type Named,
} from "./friend-history.ts";
export type { Media } from "./media.ts";
export { type ChatMessage, describeDetail, type Member } from "./message.ts";
export { SITE_FOLDER } from "./site/layout.ts";
export type * from "./site/records.ts";
export { sitePages } from "./site/site.ts";
